<?xml version="1.0" encoding="utf-8"?>
<!DOCTYPE TS>
<TS version="2.1" language="de" sourcelanguage="en">
  <context>
    <name>NoisePlanner</name>
    <message>
      <source>"{key}" has no usual duration. Enter the minutes that one event takes in duration.</source>
      <translation>„{key}“ hat keine übliche Dauer. Tragen Sie in duration ein, wie viele Minuten ein Vorgang dauert.</translation>
    </message>
    <message>
      <source>0 calculates every cell in full.</source>
      <translation>0 berechnet jede Zelle vollständig.</translation>
    </message>
    <message>
      <source>0 dB is all but silent. If it stands for a missing value, fill in the power.</source>
      <translation>0 dB sind so gut wie lautlos. Steht der Wert für eine fehlende Angabe, tragen Sie die Schallleistung ein.</translation>
    </message>
    <message>
      <source>0 for car parks, routes and yards. A calculation warns if the source stands on other ground.</source>
      <translation>0 für Parkplätze, Fahrwege und Betriebshöfe. Eine Berechnung warnt, wenn die Quelle auf anderem Boden steht.</translation>
    </message>
    <message>
      <source>0 for hard ground such as paving and water, 1 for porous ground such as grass and fields.</source>
      <translation>0 für harten Boden wie Pflaster und Wasser, 1 für porösen Boden wie Wiese und Acker.</translation>
    </message>
    <message>
      <source>0 is the ground floor.</source>
      <translation>0 ist das Erdgeschoss.</translation>
    </message>
    <message>
      <source>0 is the ground floor. Left empty, each façade point shows its loudest storey.</source>
      <translation>0 ist das Erdgeschoss. Bleibt es leer, zeigt jeder Fassadenpunkt sein lautestes Geschoss.</translation>
    </message>
    <message>
      <source>0 keeps the receiver's own limits, 0.5 is halfway. Those of mixed areas are never passed.</source>
      <translation>Bei 0 bleiben die eigenen Richtwerte, 0,5 ist die Mitte. Die Werte für Mischgebiete werden nie überschritten.</translation>
    </message>
    <message>
      <source>0 uses all cores. The levels do not depend on it.</source>
      <translation>0 nutzt alle Prozessorkerne. Die Pegel hängen nicht davon ab.</translation>
    </message>
    <message>
      <source>0 without flights at night.</source>
      <translation>0 ohne Nachtflüge.</translation>
    </message>
    <message>
      <source>1 : {scale} on {paper}</source>
      <translation>1 : {scale} auf {paper}</translation>
    </message>
    <message>
      <source>1 for a canopy, carport, bridge, solar field or mast, which neither screens nor reflects; 0 for a closed building. Empty: the use decides.</source>
      <translation>1 für Überdachungen, Carports, Brücken, Solarfelder und Masten, die weder abschirmen noch reflektieren; 0 für ein geschlossenes Gebäude. Leer: Die Nutzung entscheidet.</translation>
    </message>
    <message>
      <source>1 for yes, 0 for no.</source>
      <translation>1 für ja, 0 für nein.</translation>
    </message>
    <message>
      <source>1 if it is planned, 0 if it exists. Empty: it is planned if only variants have it.</source>
      <translation>1 für Planung, 0 für Bestand. Leer: Das Objekt gilt als geplant, wenn nur Varianten es enthalten.</translation>
    </message>
    <message>
      <source>1 is the cheapest.</source>
      <translation>1 ist der günstigste.</translation>
    </message>
    <message>
      <source>1 is the loudest at the receiver.</source>
      <translation>1 ist die lauteste am Immissionsort.</translation>
    </message>
    <message>
      <source>1 or 0, by TA Lärm 2.2.</source>
      <translation>1 oder 0, nach Nr. 2.2 TA Lärm.</translation>
    </message>
    <message>
      <source>1 to 2 m from the shell, while it works. Replaces the level of the use and the machines.</source>
      <translation>1 bis 2 m vor den Außenbauteilen, im Betrieb. Ersetzt den Pegel aus Nutzung und Maschinen.</translation>
    </message>
    <message>
      <source>1 where lc_la is over 20 dB.</source>
      <translation>1, wo lc_la über 20 dB liegt.</translation>
    </message>
    <message>
      <source>1 where the rounded level reaches 70 dB(A) by day or 60 dB(A) at night.</source>
      <translation>1, wo der gerundete Pegel tags 70 dB(A) oder nachts 60 dB(A) erreicht.</translation>
    </message>
    <message>
      <source>10 dB keeps receivers outside the area of influence; at 6 dB a contribution is irrelevant.</source>
      <translation>Mit 10 dB bleiben die Immissionsorte außerhalb des Einwirkungsbereichs; ab 6 dB ist ein Beitrag nicht relevant.</translation>
    </message>
    <message>
      <source>10 lg of the share of the rating time in which the source runs.</source>
      <translation>10 lg des Anteils der Beurteilungszeit, in dem die Quelle in Betrieb ist.</translation>
    </message>
    <message>
      <source>16. BImSchV</source>
      <translation>16. BImSchV</translation>
    </message>
    <message>
      <source>3 dB more</source>
      <translation>3 dB mehr</translation>
    </message>
    <message>
      <source>3 to 5 where lorries shunt, by how much they do.</source>
      <translation>3 bis 5, wo Lkw rangieren, je nach Umfang.</translation>
    </message>
    <message>
      <source>3D model</source>
      <translation>3D-Modell</translation>
    </message>
    <message>
      <source>50 for each of two tracks, if the trains are the sum of both directions.</source>
      <translation>50 für jedes von zwei Gleisen, wenn die Züge die Summe beider Richtungen sind.</translation>
    </message>
    <message>
      <source>99 % of the cells keep it. 0 calculates every cell in full.</source>
      <translation>99 % der Zellen halten sie ein. Bei 0 wird jede Zelle vollständig berechnet.</translation>
    </message>
    <message>
      <source>A 3D line for each path of sound, with its terms. Lines and areas give many: use few receivers.</source>
      <translation>Eine 3D-Linie je Ausbreitungsweg, mit seinen Termen. Linien und Flächen ergeben viele: Verwenden Sie wenige Immissionsorte.</translation>
    </message>
    <message>
      <source>A 3D point for each cell in the open air, with its levels.</source>
      <translation>Ein 3D-Punkt mit seinen Pegeln für jede Zelle im Freien.</translation>
    </message>
    <message>
      <source>A 3D point for every part.</source>
      <translation>Ein 3D-Punkt je Teilquelle.</translation>
    </message>
    <message>
      <source>A CSV file has no sheets, so the sheet's name has no effect.</source>
      <translation>Eine CSV-Datei hat keine Tabellenblätter; der Blattname hat daher keine Wirkung.</translation>
    </message>
    <message>
      <source>A GML file, or an XPlanArchiv (ZIP).</source>
      <translation>Eine GML-Datei oder ein XPlanArchiv (ZIP).</translation>
    </message>
    <message>
      <source>A GeoTIFF with the bands la, lr_day and lr_night.</source>
      <translation>Ein GeoTIFF mit den Kanälen la, lr_day und lr_night.</translation>
    </message>
    <message>
      <source>A GeoTIFF with the bands lr_day and lr_night, and the parts of road and rail.</source>
      <translation>Ein GeoTIFF mit den Kanälen lr_day und lr_night sowie den Anteilen von Straße und Schiene.</translation>
    </message>
    <message>
      <source>A PNG holds one section. Select one line, or write a PDF.</source>
      <translation>Eine PNG-Datei fasst nur einen Schnitt. Wählen Sie eine Linie aus, oder schreiben Sie eine PDF-Datei.</translation>
    </message>
    <message>
      <source>A calculation has failed, so no report was written.</source>
      <translation>Eine Berechnung ist fehlgeschlagen, daher wurde kein Gutachten geschrieben.</translation>
    </message>
    <message>
      <source>A calculator for the hand formulas of the handbook Umweltinformation Lärm (UBA-94-097): the level at a distance, the distance that keeps a limit, sums of levels, the sound insulation of walls and façades, a window that is good enough, pass-bys, and measures against road noise. It also tests for a substantial change by the 16. BImSchV, and gives the outdoor level of DIN 4109 on the side facing away.

Fill in the fields of the question that you have, and leave the others empty. The results appear in the log. They are estimates, and replace no forecast.</source>
      <translation>Ein Rechner für die Faustformeln des Handbuchs Umweltinformation Lärm (UBA-94-097): der Pegel in einem Abstand, der Abstand für einen Richtwert, Pegelsummen, die Schalldämmung von Wänden und Fassaden, ein ausreichendes Fenster, Vorbeifahrten und Maßnahmen gegen Straßenlärm. Er prüft außerdem auf eine wesentliche Änderung nach der 16. BImSchV und nennt den Außenlärmpegel nach DIN 4109 an der abgewandten Seite.

Füllen Sie die Felder Ihrer Frage aus und lassen Sie die übrigen leer. Die Ergebnisse erscheinen im Protokoll. Sie sind Abschätzungen und ersetzen keine Prognose.</translation>
    </message>
    <message>
      <source>A cluster needs the Python package 'distributed' (Dask), which is not installed. Install it, or leave the scheduler address empty to calculate on this computer.</source>
      <translation>Ein Cluster braucht das Python-Paket „distributed“ (Dask), das nicht installiert ist. Installieren Sie es oder lassen Sie die Adresse des Schedulers leer, um auf diesem Computer zu rechnen.</translation>
    </message>
    <message>
      <source>A comma is ambiguous here. Separate several variants by semicolons, and use no comma within a name.</source>
      <translation>Ein Komma ist hier mehrdeutig. Trennen Sie mehrere Varianten durch Semikolons und verwenden Sie kein Komma innerhalb eines Namens.</translation>
    </message>
    <message>
      <source>A conflict there is not ruled out. The print map hatches them.</source>
      <translation>Ein Konflikt ist dort nicht ausgeschlossen. Die Druckkarte schraffiert sie.</translation>
    </message>
    <message>
      <source>A contingent plan needs plots. Give those that “Noise contingents” wrote.</source>
      <translation>Ein Kontingentierungsplan braucht Teilflächen. Geben Sie die aus der „Geräuschkontingentierung“ an.</translation>
    </message>
    <message>
      <source>A daily traffic needs the road's class. Fill it in, or m_day and m_night.</source>
      <translation>Zum täglichen Verkehr gehört die Straßengattung. Füllen Sie diese aus, oder m_day und m_night.</translation>
    </message>
    <message>
      <source>A diffuse field is a poor model of it: {reason} The levels can be too low.</source>
      <translation>Ein diffuses Schallfeld beschreibt die Einhausung schlecht: {reason} Die Pegel können zu niedrig sein.</translation>
    </message>
    <message>
      <source>A façade level map needs receivers at façades with their levels. Give them.</source>
      <translation>Eine Gebäudelärmkarte braucht Immissionsorte an Fassaden mit ihren Pegeln. Geben Sie sie an.</translation>
    </message>
    <message>
      <source>A file could not be read or written: {reason}. No output was written.</source>
      <translation>Eine Datei konnte nicht gelesen oder geschrieben werden: {reason}. Es wurde keine Ausgabe geschrieben.</translation>
    </message>
    <message>
      <source>A folder whose spectra.csv, directivities.csv and tables of limits add to the built-in catalogues.</source>
      <translation>Ein Ordner, dessen spectra.csv, directivities.csv und Richtwerttabellen die mitgelieferten Kataloge ergänzen.</translation>
    </message>
    <message>
      <source>A gate or window radiates whenever its hall works. Empty this field; open_hours and open_min say when it stands open.</source>
      <translation>Ein Tor oder Fenster strahlt ab, solange seine Halle in Betrieb ist. Leeren Sie dieses Feld; wann es offen steht, geben open_hours und open_min an.</translation>
    </message>
    <message>
      <source>A given R'w is used as it is. It can overstate the insulation against an A-level by up to 4 dB, above all for light roofs. Lower it, or set the deduction from R'w.</source>
      <translation>Ein angegebenes R'w wird unverändert verwendet. Es kann die Dämmung gegenüber einem A-Pegel um bis zu 4 dB überschätzen, vor allem bei leichten Dächern. Verringern Sie es oder setzen Sie den Abzug von R'w.</translation>
    </message>
    <message>
      <source>A hall has no peak of its own. Enter it at the gate or window that lets it out.</source>
      <translation>Eine Halle hat keinen eigenen Spitzenpegel. Tragen Sie ihn bei dem Tor oder Fenster ein, durch das er nach außen dringt.</translation>
    </message>
    <message>
      <source>A housing area needs its built-over share. Enter a number from 0 to 1.</source>
      <translation>Eine Bebauungsfläche braucht ihren überbauten Anteil. Geben Sie eine Zahl von 0 bis 1 ein.</translation>
    </message>
    <message>
      <source>A key or name from the catalogue. Mix types with their shares of the plot: hotel: 70; bakery: 30.</source>
      <translation>Ein Schlüssel oder Name aus dem Katalog. Mischen Sie Typen mit ihren Flächenanteilen: hotel: 70; bakery: 30.</translation>
    </message>
    <message>
      <source>A layer is in the list twice, so its sources would count twice. Remove one.</source>
      <translation>Ein Layer steht zweimal in der Liste, sodass seine Quellen doppelt zählen würden. Entfernen Sie einen Eintrag.</translation>
    </message>
    <message>
      <source>A level crossing is a stretch of its own, twice as long as the road is wide.</source>
      <translation>Ein Bahnübergang ist ein eigener Abschnitt von der doppelten Straßenbreite.</translation>
    </message>
    <message>
      <source>A level from machines needs the room's absorption. Fill in lining, reverb or absorption.</source>
      <translation>Ein aus Maschinen berechneter Pegel braucht die Absorption des Raums. Füllen Sie lining, reverb oder absorption aus.</translation>
    </message>
    <message>
      <source>A machine needs all of box_l, box_w and box_h. Fill in or empty all three.</source>
      <translation>Eine Maschine braucht box_l, box_w und box_h. Füllen Sie alle drei aus oder leeren Sie alle drei.</translation>
    </message>
    <message>
      <source>A map of sound insulation shows outer_day or outer_bed. Enter one of them as the band.</source>
      <translation>Eine Karte des Schallschutzes zeigt outer_day oder outer_bed. Geben Sie eines davon als Kanal an.</translation>
    </message>
    <message>
      <source>A measured pass needs pass_dist with either pass_lae, or pass_leq and pass_s. Leave lw_1h empty.</source>
      <translation>Eine gemessene Vorbeifahrt braucht pass_dist und dazu entweder pass_lae oder pass_leq und pass_s. Lassen Sie lw_1h leer.</translation>
    </message>
    <message>
      <source>A measured prior load belongs to no receiver. Give it a receiver's name or place.</source>
      <translation>Eine gemessene Vorbelastung gehört zu keinem Immissionsort. Geben Sie ihr den Namen oder die Lage eines Immissionsorts.</translation>
    </message>
    <message>
      <source>A measurement has one place. Give it a single point.</source>
      <translation>Eine Messung hat genau einen Ort. Geben Sie ihr einen einzelnen Punkt.</translation>
    </message>
    <message>
      <source>A named shape, such as pink. With no octaves and no shape, the attenuation at 500 Hz applies.</source>
      <translation>Ein benanntes Spektrum, etwa rosa Rauschen (pink). Ohne Oktaven und Spektrum gilt die Dämpfung bei 500 Hz.</translation>
    </message>
    <message>
      <source>A noise map needs a grid of levels. Calculate one and give it as “Noise map”.</source>
      <translation>Eine Lärmkarte braucht ein Pegelraster. Berechnen Sie eines und geben Sie es als „Lärmkarte“ an.</translation>
    </message>
    <message>
      <source>A period for which a road has no traffic figure is left out of the map.</source>
      <translation>Ein Zeitraum, für den einer Straße die Verkehrsstärke fehlt, wird in der Karte weggelassen.</translation>
    </message>
    <message>
      <source>A plan can choose among {count} structures at most. Remove some.</source>
      <translation>Ein Plan kann unter höchstens {count} Bauwerken wählen. Entfernen Sie einige.</translation>
    </message>
    <message>
      <source>A plan does not say which house is built first. So the areas in the stipulations are calculated without the buildings in the plan's area, with the higher level at these heights above the ground: {heights} m. They can ask for more than the table does, and the maps in the annex show them.</source>
      <translation>Ein Bebauungsplan regelt nicht, welches Haus zuerst gebaut wird. Die Flächen der Festsetzungen sind daher ohne die Gebäude im Plangebiet berechnet, mit dem jeweils höheren Pegel in diesen Höhen über Gelände: {heights} m. Sie können mehr verlangen als die Tabelle; die Karten im Anhang zeigen sie.</translation>
    </message>
    <message>
      <source>A plot has several contingents for one affected area: {pairs}. Keep one row for each.</source>
      <translation>Eine Teilfläche hat mehrere Kontingente für dasselbe betroffene Gebiet: {pairs}. Behalten Sie jeweils eine Zeile.</translation>
    </message>
    <message>
      <source>A point for each receiver.</source>
      <translation>Ein Punkt je Immissionsort.</translation>
    </message>
    <message>
      <source>A point has no length or area, so lw_unit cannot be {value}. Empty it, and fill in lw.</source>
      <translation>Ein Punkt hat keine Länge oder Fläche; lw_unit kann daher nicht {value} sein. Leeren Sie das Feld und füllen Sie lw aus.</translation>
    </message>
    <message>
      <source>A point on each side of an enclosure that is open or has a gate. All other sides are closed.</source>
      <translation>Ein Punkt auf jeder Seite einer Einhausung, die offen ist oder ein Tor hat. Alle übrigen Seiten sind geschlossen.</translation>
    </message>
    <message>
      <source>A project is permissible under the plan if its rating level, with the real propagation, stays within the immission contingent of the area that it uses (DIN 45691 {mark}, section 5). That area is: {plots}.</source>
      <translation>Ein Vorhaben ist nach dem Plan zulässig, wenn sein Beurteilungspegel bei der tatsächlichen Schallausbreitung das Immissionskontingent der genutzten Fläche einhält (DIN 45691 {mark}, Abschnitt 5). Genutzt werden: {plots}.</translation>
    </message>
    <message>
      <source>A projected one in metres, such as ETRS89 / UTM zone 32N.</source>
      <translation>Ein projiziertes in Metern, etwa ETRS89 / UTM Zone 32N.</translation>
    </message>
    <message>
      <source>A receiver is {distance} m from a plot, but the simplified formula holds only up to 5000 m. Choose ISO 9613-2 as the method.</source>
      <translation>Ein Immissionsort liegt {distance} m von einer Fläche entfernt, die vereinfachte Formel gilt aber nur bis 5000 m. Wählen Sie ISO 9613-2 als Verfahren.</translation>
    </message>
    <message>
      <source>A result of the study “{path}” is out of date. {changes} Calculate it again first.</source>
      <translation>Ein Ergebnis der Untersuchung „{path}“ ist veraltet. {changes} Berechnen Sie es zuerst neu.</translation>
    </message>
    <message>
      <source>A road has no traffic for the day or the night. Enter it, or 0, to size walls.</source>
      <translation>Einer Straße fehlt der Verkehr für den Tag oder die Nacht. Tragen Sie ihn oder 0 ein, um Wände zu bemessen.</translation>
    </message>
    <message>
      <source>A room has no sound power. Enter its peak level in l_afmax.</source>
      <translation>Ein Raum hat keine Schallleistung. Tragen Sie seinen Spitzenpegel in l_afmax ein.</translation>
    </message>
    <message>
      <source>A row for each case, edition and placement.</source>
      <translation>Eine Zeile je Aufgabe, Ausgabe und Anordnung.</translation>
    </message>
    <message>
      <source>A row for each condition of each plan.</source>
      <translation>Eine Zeile für jede Auflage jedes Plans.</translation>
    </message>
    <message>
      <source>A row for each kind of train on a line.</source>
      <translation>Eine Zeile für jede Zugart einer Strecke.</translation>
    </message>
    <message>
      <source>A row for each partial time, with its surcharges.</source>
      <translation>Eine Zeile je Teilzeit, mit ihren Zuschlägen.</translation>
    </message>
    <message>
      <source>A row for each plot and affected area (annex A.4).</source>
      <translation>Eine Zeile je Teilfläche und betroffenem Gebiet (Anhang A.4).</translation>
    </message>
    <message>
      <source>A row for each published value and placement.</source>
      <translation>Eine Zeile je veröffentlichtem Wert und Lage.</translation>
    </message>
    <message>
      <source>A row for each receiver and each road, car park or track, with its terms, share and rank.</source>
      <translation>Eine Zeile je Immissionsort und Straße, Parkplatz oder Gleis, mit Termen, Anteil und Rang.</translation>
    </message>
    <message>
      <source>A row for each receiver and group of sources.</source>
      <translation>Eine Zeile je Immissionsort und Quellengruppe.</translation>
    </message>
    <message>
      <source>A row for each receiver and source, with the terms of the propagation and of the rating.</source>
      <translation>Eine Zeile je Immissionsort und Quelle, mit den Termen der Ausbreitung und der Beurteilung.</translation>
    </message>
    <message>
      <source>A row for each source without errors, with the emission that a run would use.</source>
      <translation>Eine Zeile für jede fehlerfreie Quelle, mit der Emission, die eine Berechnung verwenden würde.</translation>
    </message>
    <message>
      <source>A row for each value that the data do not state, with the reason.</source>
      <translation>Eine Zeile je Wert, der nicht in den Daten steht, mit Begründung.</translation>
    </message>
    <message>
      <source>A serving point's rank runs from 1 to 10. Correct number.</source>
      <translation>Der Rang eines Aufschlagpunkts reicht von 1 bis 10. Berichtigen Sie number.</translation>
    </message>
    <message>
      <source>A silencer belongs in an opening that is always open. Empty element, r_w, open_hours and open_min.</source>
      <translation>Ein Schalldämpfer gehört in eine ständig offene Öffnung. Leeren Sie element, r_w, open_hours und open_min.</translation>
    </message>
    <message>
      <source>A source whose power differs by period becomes one for each: day 6-22 h, or to 19 h beside an evening, and night 22-6 h. The level la, with every source running, adds them up; the rating levels do not.</source>
      <translation>Eine Quelle, deren Schallleistung vom Zeitraum abhängt, wird zu einer Quelle je Zeitraum: Tag 6-22 Uhr, neben einem Abend bis 19 Uhr, und Nacht 22-6 Uhr. Der Pegel la, bei dem alle Quellen laufen, addiert sie; die Beurteilungspegel tun das nicht.</translation>
    </message>
    <message>
      <source>A span starts and ends at the same time. Write 0-24 for the whole day.</source>
      <translation>Ein Zeitraum beginnt und endet zur selben Uhrzeit. Schreiben Sie 0-24 für den ganzen Tag.</translation>
    </message>
    <message>
      <source>A spreadsheet states its own encoding, so the chosen one has no effect.</source>
      <translation>Eine Arbeitsmappe gibt ihre Kodierung selbst an; die gewählte hat daher keine Wirkung.</translation>
    </message>
    <message>
      <source>A storey in the roof counts half.</source>
      <translation>Ein Dachgeschoss zählt zur Hälfte.</translation>
    </message>
    <message>
      <source>A sum needs at least two noise maps.</source>
      <translation>Eine Summe braucht mindestens zwei Lärmkarten.</translation>
    </message>
    <message>
      <source>A table from the catalogue of directivities: cardioid, dipole, cosine or one of your own.</source>
      <translation>Eine Tabelle aus dem Katalog der Richtwirkungen: Niere (cardioid), Dipol (dipole), Kosinus (cosine) oder eine eigene.</translation>
    </message>
    <message>
      <source>A to D, the loudest that it touches; none below 55 dB; unknown outside the maps.</source>
      <translation>A bis D, die lauteste berührte Zone; none unter 55 dB; unknown außerhalb der Karten.</translation>
    </message>
    <message>
      <source>A tone is audible</source>
      <translation>Ein Ton ist hörbar</translation>
    </message>
    <message>
      <source>A vertex of the terrain lines has no position or no elevation. Correct it.</source>
      <translation>Ein Stützpunkt der Geländelinien hat keine Lage oder keine Höhe. Korrigieren Sie ihn.</translation>
    </message>
    <message>
      <source>A vertical noise map is a PDF or a PNG. End the file's name with .pdf or .png.</source>
      <translation>Eine Schnittlärmkarte ist eine PDF- oder PNG-Datei. Lassen Sie den Dateinamen auf .pdf oder .png enden.</translation>
    </message>
    <message>
      <source>A wall would have more than {count} steps. Take larger ones.</source>
      <translation>Eine Wand hätte mehr als {count} Höhenstufen. Wählen Sie größere.</translation>
    </message>
    <message>
      <source>A-weighted sound power levels by octave</source>
      <translation>A-bewertete Schallleistungspegel je Oktave</translation>
    </message>
    <message>
      <source>A-weighted, of a short peak. On a line or area it occurs at the point worst for each receiver.</source>
      <translation>A-bewertet, für eine kurzzeitige Geräuschspitze. Auf einer Linie oder Fläche tritt sie an dem Punkt auf, der für den jeweiligen Immissionsort am ungünstigsten ist.</translation>
    </message>
    <message>
      <source>A-weighted, of the whole feature, while it runs.</source>
      <translation>A-bewertet, für das ganze Objekt, während des Betriebs.</translation>
    </message>
    <message>
      <source>A-weighted. Fill either this or the sound power.</source>
      <translation>A-bewertet. Füllen Sie entweder dieses Feld oder den Schallleistungspegel aus.</translation>
    </message>
    <message>
      <source>About 3 dB in solid buildings. Enter 0 if r_w includes them.</source>
      <translation>Im Massivbau etwa 3 dB. Tragen Sie 0 ein, wenn r_w sie enthält.</translation>
    </message>
    <message>
      <source>Above the background at night</source>
      <translation>Über dem Grundgeräuschpegel nachts</translation>
    </message>
    <message>
      <source>Above the background by day</source>
      <translation>Über dem Grundgeräuschpegel tags</translation>
    </message>
    <message>
      <source>Above the ground.</source>
      <translation>Über Gelände.</translation>
    </message>
    <message>
      <source>Above the ground. Beside an elevation, it counts only without a terrain.</source>
      <translation>Über Gelände. Neben einer absoluten Höhe gilt sie nur, wenn kein Gelände angegeben ist.</translation>
    </message>
    <message>
      <source>Above the ground. Empty: the algorithm's parameter.</source>
      <translation>Über Gelände. Leer: der Parameter des Algorithmus.</translation>
    </message>
    <message>
      <source>Above the ground. They place the receivers on a façade, and do not change the height.</source>
      <translation>Oberirdisch. Sie bestimmen die Lage der Immissionsorte an der Fassade und ändern die Höhe nicht.</translation>
    </message>
    <message>
      <source>Above the ground. With no height, elevation or Z, it is 4 m.</source>
      <translation>Über Gelände. Ohne Höhe, absolute Höhe und Z-Wert gelten 4 m.</translation>
    </message>
    <message>
      <source>Above the highest ground, roof or wall along the line.</source>
      <translation>Über dem höchsten Gelände, Dach oder der höchsten Wand entlang der Linie.</translation>
    </message>
    <message>
      <source>Absolute. If both height and elevation are empty, the geometry's Z is the elevation.</source>
      <translation>Über dem Höhenbezug. Sind beide Höhen leer, ist der Z-Wert der Geometrie die absolute Höhe.</translation>
    </message>
    <message>
      <source>Absolute; used with a terrain.</source>
      <translation>Über dem Höhenbezug; wird mit einem Gelände verwendet.</translation>
    </message>
    <message>
      <source>Absorbing</source>
      <translation>Absorbierend (reflexionsmindernd)</translation>
    </message>
    <message>
      <source>Absorbing base, for railways</source>
      <translation>Absorbierender Sockel, für Schienenwege</translation>
    </message>
    <message>
      <source>Absorption</source>
      <translation>Absorptionsgrad</translation>
    </message>
    <message>
      <source>Absorption area</source>
      <translation>Absorptionsfläche</translation>
    </message>
    <message>
      <source>Absorption coefficient at 500 Hz</source>
      <translation>Absorptionsgrad bei 500 Hz</translation>
    </message>
    <message>
      <source>Absorption in an octave</source>
      <translation>Absorptionsgrad in einer Oktave</translation>
    </message>
    <message>
      <source>Absorption inside</source>
      <translation>Absorption innen</translation>
    </message>
    <message>
      <source>Absorption on the left</source>
      <translation>Absorption links</translation>
    </message>
    <message>
      <source>Absorption on the right</source>
      <translation>Absorption rechts</translation>
    </message>
    <message>
      <source>Activities</source>
      <translation>Betriebsvorgänge</translation>
    </message>
    <message>
      <source>Add a copy</source>
      <translation>Kopie hinzufügen</translation>
    </message>
    <message>
      <source>Add the layers to the project</source>
      <translation>Layer zum Projekt hinzufügen</translation>
    </message>
    <message>
      <source>Add the layout to the project</source>
      <translation>Layout zum Projekt hinzufügen</translation>
    </message>
    <message>
      <source>Add, copy, rename or delete a calculation</source>
      <translation>Berechnung hinzufügen, kopieren, umbenennen oder löschen</translation>
    </message>
    <message>
      <source>Added to every source. Austria: 5 for plants under the rules with the evening, which is also used if it is empty, and -5 for railways. Sports grounds approved before 1991 with frequent impulses: -3.</source>
      <translation>Wird jeder Quelle zugeschlagen. Österreich: 5 für Anlagen nach dem Regelwerk mit Abendzeit, was auch bei leerem Feld gilt, und -5 für Schienenverkehr. Vor 1991 genehmigte Sportanlagen mit häufigen Impulsen: -3.</translation>
    </message>
    <message>
      <source>Added to the height of the storeys.</source>
      <translation>Wird zur Höhe der Geschosse addiert.</translation>
    </message>
    <message>
      <source>Addition at night</source>
      <translation>Zusatzkontingent nachts</translation>
    </message>
    <message>
      <source>Addition by day</source>
      <translation>Zusatzkontingent tags</translation>
    </message>
    <message>
      <source>Addition for plinth and roof [m]</source>
      <translation>Zuschlag für Sockel und Dach [m]</translation>
    </message>
    <message>
      <source>Additional contingent</source>
      <translation>Zusatzkontingent</translation>
    </message>
    <message>
      <source>Additional contingents</source>
      <translation>Zusatzkontingente</translation>
    </message>
    <message>
      <source>Additional contingents in dB</source>
      <translation>Zusatzkontingente in dB</translation>
    </message>
    <message>
      <source>Address of a Dask scheduler</source>
      <translation>Adresse eines Dask-Schedulers</translation>
    </message>
    <message>
      <source>Adds noise maps energetically, such as the prior load and a new plant: 50 dB and 50 dB give 53 dB.

The result has the first map's cells; the others are interpolated onto them if theirs differ. Bands are matched by name. A cell stays NoData unless it was calculated in every map. A period in which a map's sources are silent adds nothing.

Each map's night level is that of its own loudest hour. If these hours differ, the sum is higher than that of one calculation with all sources.</source>
      <translation>Addiert Lärmkarten energetisch, etwa die Vorbelastung und eine neue Anlage: 50 dB und 50 dB ergeben 53 dB.

Das Ergebnis hat die Zellen der ersten Karte; die anderen werden darauf interpoliert, wenn ihre Zellen abweichen. Die Kanäle werden nach ihrem Namen zugeordnet. Eine Zelle bleibt NoData, wenn sie nicht in jeder Karte berechnet wurde. Ein Zeitraum, in dem die Quellen einer Karte nicht in Betrieb sind, trägt nichts bei.

Der Nachtpegel jeder Karte gilt für ihre eigene lauteste Stunde. Sind das verschiedene Stunden, ist die Summe höher als bei einer gemeinsamen Berechnung aller Quellen.</translation>
    </message>
    <message>
      <source>Adds the sound that passes to the left and right of buildings and walls.</source>
      <translation>Berücksichtigt den Schall, der links und rechts um Gebäude und Wände herumläuft.</translation>
    </message>
    <message>
      <source>Adds the sources and obstacles of this variant to those that belong to none.</source>
      <translation>Nimmt die Quellen und Hindernisse dieser Variante zu denen hinzu, die zu keiner gehören.</translation>
    </message>
    <message>
      <source>Adjoining area type</source>
      <translation>Angrenzende Gebietsart</translation>
    </message>
    <message>
      <source>Adjoining buildings</source>
      <translation>Angrenzende Gebäude</translation>
    </message>
    <message>
      <source>Adjustment</source>
      <translation>Anpassungswert</translation>
    </message>
    <message>
      <source>Adjustment [dB]</source>
      <translation>Anpassungswert [dB]</translation>
    </message>
    <message>
      <source>Affected area</source>
      <translation>Betroffenes Gebiet</translation>
    </message>
    <message>
      <source>Affected areas</source>
      <translation>Betroffene Gebiete</translation>
    </message>
    <message>
      <source>Affected areas of neighbouring plans</source>
      <translation>Betroffene Gebiete benachbarter Pläne</translation>
    </message>
    <message>
      <source>Air absorption</source>
      <translation>Luftabsorption</translation>
    </message>
    <message>
      <source>All events of the loudest night hour are taken to fall into the worst half hour, which can be up to 3 dB too loud: {names}. If fewer do, enter their number in n_night and that half hour in hours, such as 5:00-5:30.</source>
      <translation>Alle Vorgänge der lautesten Nachtstunde werden der ungünstigsten halben Stunde zugerechnet, was bis zu 3 dB zu laut sein kann: {names}. Sind es weniger, tragen Sie deren Anzahl in n_night und diese halbe Stunde in hours ein, etwa 5:00-5:30.</translation>
    </message>
    <message>
      <source>All levels were calculated in the run that wrote this report, from the data and settings that it states. The checksum on the cover changes with any of them. Noise Planner holds no certificate.</source>
      <translation>Alle Pegel wurden in dem Rechenlauf ermittelt, der diesen Bericht erzeugt hat, und zwar aus den hier genannten Daten und Einstellungen. Die Prüfsumme auf dem Deckblatt ändert sich mit jeder dieser Angaben. Noise Planner ist nicht zertifiziert.</translation>
    </message>
    <message>
      <source>All of it lies at least {height} m above the terrain. Check that both have the same height datum, or mark it as a bridge.</source>
      <translation>Der Verkehrsweg liegt überall mindestens {height} m über dem Gelände. Prüfen Sie, ob beide denselben Höhenbezug haben, oder kennzeichnen Sie ihn als Brücke.</translation>
    </message>
    <message>
      <source>All of the stretch “{name}” is left out. Correct one of them.</source>
      <translation>Der Abschnitt „{name}“ ist vollständig ausgeblendet. Berichtigen Sie eine der Angaben.</translation>
    </message>
    <message>
      <source>All of them are in the calculation. Listed are the buildings between the sources and the receivers or within {distance} m of that area.</source>
      <translation>Alle gehen in die Berechnung ein. Aufgeführt sind die Gebäude zwischen den Quellen und den Immissionsorten sowie im Umkreis von {distance} m um diesen Bereich.</translation>
    </message>
    <message>
      <source>All plants together are to stay {margin} dB under the {values} of {rules}.</source>
      <translation>Alle Anlagen zusammen sollen die {values} nach {rules} um {margin} dB unterschreiten.</translation>
    </message>
    <message>
      <source>All plots have the same contingents. Under § 1 (4) BauNVO an area must be divided into plots with different contingents, or be divided in relation to another area (BVerwG 4 CN 7.16, 2017).</source>
      <translation>Alle Teilflächen haben dieselben Kontingente. Nach § 1 Abs. 4 BauNVO muss ein Gebiet in Teilflächen mit verschieden hohen Kontingenten oder im Verhältnis zu einem anderen Gebiet gegliedert werden (BVerwG 4 CN 7.16, 2017).</translation>
    </message>
    <message>
      <source>All requirements that were checked are met.</source>
      <translation>Alle geprüften Anforderungen werden eingehalten.</translation>
    </message>
    <message>
      <source>All sources and the prior load</source>
      <translation>Alle Quellen und die Vorbelastung</translation>
    </message>
    <message>
      <source>All sources running</source>
      <translation>Alle Quellen in Betrieb</translation>
    </message>
    <message>
      <source>All that is given, each by its own rules</source>
      <translation>Alles Angegebene, jedes nach seinem Regelwerk</translation>
    </message>
    <message>
      <source>All tiles in this folder and below it, besides the chosen files.</source>
      <translation>Alle Kacheln in diesem Ordner und seinen Unterordnern, zusätzlich zu den gewählten Dateien.</translation>
    </message>
    <message>
      <source>All traffic follows the direction of the line; else half of it.</source>
      <translation>Der ganze Verkehr folgt der Richtung der Linie; sonst die Hälfte.</translation>
    </message>
    <message>
      <source>Allowance</source>
      <translation>Zulässiger Pegel</translation>
    </message>
    <message>
      <source>Allowance at night</source>
      <translation>Zulässiger Pegel nachts</translation>
    </message>
    <message>
      <source>Allowance by day</source>
      <translation>Zulässiger Pegel tags</translation>
    </message>
    <message>
      <source>Allowance per plot and receiver</source>
      <translation>Zulässiger Pegel je Teilfläche und Immissionsort</translation>
    </message>
    <message>
      <source>Along a façade.</source>
      <translation>Entlang einer Fassade.</translation>
    </message>
    <message>
      <source>Also minor roads without a count</source>
      <translation>Auch Nebenstraßen ohne Verkehrsstärke</translation>
    </message>
    <message>
      <source>Also the TEST-20 tasks of the RLS-19</source>
      <translation>Auch die Aufgaben der TEST-20 zu den RLS-19</translation>
    </message>
    <message>
      <source>Also turned, mirrored and moved to UTM</source>
      <translation>Auch gedreht, gespiegelt und nach UTM verschoben</translation>
    </message>
    <message>
      <source>Alternative (7.3.2)</source>
      <translation>Alternatives Verfahren (7.3.2)</translation>
    </message>
    <message>
      <source>Amount</source>
      <translation>Betrag</translation>
    </message>
    <message>
      <source>An A4 sheet for each line.</source>
      <translation>Ein A4-Blatt für jede Linie.</translation>
    </message>
    <message>
      <source>An addition or an affected area refers to the plot '{name}', but the plots are called {names}. Correct the field plots or plot.</source>
      <translation>Ein Zusatzkontingent oder ein betroffenes Gebiet verweist auf die Teilfläche „{name}“, die Teilflächen heißen aber {names}. Korrigieren Sie das Feld plots oder plot.</translation>
    </message>
    <message>
      <source>An elevation counts only with a terrain. Fill in the height above the ground too.</source>
      <translation>Eine absolute Höhe gilt nur mit einem Gelände. Tragen Sie auch die Höhe über Gelände ein.</translation>
    </message>
    <message>
      <source>An emission contingent says how much sound each square metre of a plot may send out. By DIN 45691 {mark}, the contingents are chosen so that all plots together keep the planning value at every receiver. That is what the prior load leaves of the value for the total load. Only the distance s attenuates the sound of an area S. Additional contingents use the room that remains in single directions.</source>
      <translation>Ein Emissionskontingent gibt an, wie viel Schall jeder Quadratmeter einer Teilfläche abgeben darf. Nach DIN 45691 {mark} werden die Kontingente so gewählt, dass alle Teilflächen zusammen an jedem Immissionsort den Planwert einhalten. Das ist der Teil des Gesamt-Immissionswertes, den die Vorbelastung übrig lässt. Der Schall einer Fläche S wird dabei nur durch den Abstand s gemindert. Zusatzkontingente nutzen den Spielraum, der in einzelnen Richtungen bleibt.</translation>
    </message>
    <message>
      <source>An empty add_day or add_night counts as no addition, in the sectors {sectors}.</source>
      <translation>In den Sektoren {sectors} gilt ein leeres add_day oder add_night als kein Zusatzkontingent.</translation>
    </message>
    <message>
      <source>An empty number counts as no trains. Enter 0 if that is meant.</source>
      <translation>Eine leere Anzahl gilt als kein Zug. Tragen Sie 0 ein, wenn das gemeint ist.</translation>
    </message>
    <message>
      <source>An enclosure or other structure, drawn as a variant</source>
      <translation>Eine Einhausung oder ein anderes Bauwerk, als Variante gezeichnet</translation>
    </message>
    <message>
      <source>An error stops a run; a warning does not; a note says how the input is read.</source>
      <translation>Ein Fehler bricht die Berechnung ab, eine Warnung nicht; ein Hinweis sagt, wie die Eingabe gelesen wird.</translation>
    </message>
    <message>
      <source>An existing level that is already too high is raised (ÖAL 3)</source>
      <translation>Ein bereits zu hoher bestehender Pegel wird angehoben (ÖAL 3)</translation>
    </message>
    <message>
      <source>An identical road lies on it, and both count. Delete one if they are the same.</source>
      <translation>Auf ihr liegt eine gleiche Straße, und beide zählen. Löschen Sie eine, wenn es dieselbe ist.</translation>
    </message>
    <message>
      <source>An identical source of this name exists, and both count. Delete one if they are the same.</source>
      <translation>Es gibt eine identische Quelle dieses Namens, und beide zählen. Löschen Sie eine, wenn es dieselbe ist.</translation>
    </message>
    <message>
      <source>An interrupted run had other inputs or settings, so the map starts afresh.</source>
      <translation>Eine unterbrochene Berechnung hatte andere Eingaben oder Einstellungen; die Karte wird daher neu begonnen.</translation>
    </message>
    <message>
      <source>An old ground, less than 5 dB over the limit (18. BImSchV, § 5 (4))</source>
      <translation>Altanlage, weniger als 5 dB über dem Richtwert (§ 5 Abs. 4 der 18. BImSchV)</translation>
    </message>
    <message>
      <source>Angles run clockwise from grid north (0°).</source>
      <translation>Winkel im Uhrzeigersinn ab Gitternord (0°).</translation>
    </message>
    <message>
      <source>Another point of this room has another value. Make them the same.</source>
      <translation>Ein anderer Punkt dieses Raums hat einen anderen Wert. Gleichen Sie die Werte an.</translation>
    </message>
    <message>
      <source>Another program or an unfinished edit has locked it. Save or close that, and try again.</source>
      <translation>Ein anderes Programm oder eine nicht abgeschlossene Bearbeitung sperrt die Datei. Speichern oder beenden Sie diese, und versuchen Sie es erneut.</translation>
    </message>
    <message>
      <source>Another row of this receiver has a different value. Make them agree, or empty one.</source>
      <translation>Eine andere Zeile dieses Immissionsorts hat einen anderen Wert. Gleichen Sie beide an oder leeren Sie einen.</translation>
    </message>
    <message>
      <source>Another run is calculating “{path}”. Wait for it, or choose another name. If none is, delete “{lock}”.</source>
      <translation>Ein anderer Lauf berechnet gerade „{path}“. Warten Sie darauf, oder wählen Sie einen anderen Namen. Läuft keiner mehr, löschen Sie „{lock}“.</translation>
    </message>
    <message>
      <source>Another track of its line runs beside it, and this one carries all the trains. Fill in share: 50 for each of two tracks, or 100 if the trains are those of one track.</source>
      <translation>Daneben verläuft ein weiteres Gleis seiner Strecke, und dieses hier trägt alle Züge. Füllen Sie share aus: 50 für jedes von zwei Gleisen, oder 100, wenn die Züge die eines Gleises sind.</translation>
    </message>
    <message>
      <source>Any number of tiles, also packed in ZIP files.</source>
      <translation>Beliebig viele Kacheln, auch in ZIP-Dateien gepackt.</translation>
    </message>
    <message>
      <source>Applicant</source>
      <translation>Antragsteller</translation>
    </message>
    <message>
      <source>Applies to</source>
      <translation>Gilt für</translation>
    </message>
    <message>
      <source>Are the car parks far enough away for use at night?</source>
      <translation>Liegen die Parkplätze für eine Nutzung in der Nacht weit genug entfernt?</translation>
    </message>
    <message>
      <source>Area</source>
      <translation>Fläche</translation>
    </message>
    <message>
      <source>Area in m²</source>
      <translation>Fläche in m²</translation>
    </message>
    <message>
      <source>Area needed</source>
      <translation>Benötigtes Gebiet</translation>
    </message>
    <message>
      <source>Area of the partition</source>
      <translation>Fläche des Trennbauteils</translation>
    </message>
    <message>
      <source>Area of the plot</source>
      <translation>Flächengröße</translation>
    </message>
    <message>
      <source>Area over the limit</source>
      <translation>Fläche über dem Richtwert</translation>
    </message>
    <message>
      <source>Area over the limit at night</source>
      <translation>Fläche über dem Richtwert nachts</translation>
    </message>
    <message>
      <source>Area over the limit by day</source>
      <translation>Fläche über dem Richtwert tags</translation>
    </message>
    <message>
      <source>Area source</source>
      <translation>Flächenquelle</translation>
    </message>
    <message>
      <source>Area sources</source>
      <translation>Flächenquellen</translation>
    </message>
    <message>
      <source>Area type</source>
      <translation>Gebietsart</translation>
    </message>
    <message>
      <source>Area type outside the zoning</source>
      <translation>Gebietsart außerhalb der Gebietsausweisung</translation>
    </message>
    <message>
      <source>Areas for sound insulation</source>
      <translation>Flächen für den Schallschutz</translation>
    </message>
    <message>
      <source>Areas in which the planning value must be kept at every point.</source>
      <translation>Gebiete, in denen der Planwert an jedem Punkt einzuhalten ist.</translation>
    </message>
    <message>
      <source>Areas that give new receivers their area type. Of nested areas, the smaller one wins.</source>
      <translation>Gebiete, die neuen Immissionsorten ihre Gebietsart geben. Liegen Gebiete ineinander, gilt das kleinere.</translation>
    </message>
    <message>
      <source>Areas whose limits the noise map is held against.</source>
      <translation>Gebiete, mit deren Richtwerten die Lärmkarte verglichen wird.</translation>
    </message>
    <message>
      <source>Areas with their own ground factor. Where they overlap, the smaller area wins.</source>
      <translation>Flächen mit eigenem Bodenfaktor. Wo sie sich überlappen, gilt die kleinere.</translation>
    </message>
    <message>
      <source>Areas without colour are not rated.</source>
      <translation>Flächen ohne Farbe sind nicht beurteilt.</translation>
    </message>
    <message>
      <source>As imported. It shows an edited height, and a terrain of another height datum.</source>
      <translation>Wie importiert. Daran werden eine geänderte Höhe und ein Gelände mit anderem Höhenbezug erkannt.</translation>
    </message>
    <message>
      <source>As printed in ISO 9613-2:1996, eq. 19</source>
      <translation>Wie in ISO 9613-2:1996 abgedruckt, Gl. 19</translation>
    </message>
    <message>
      <source>As published</source>
      <translation>Wie veröffentlicht</translation>
    </message>
    <message>
      <source>As the 16. BImSchV rates what is built or changed.</source>
      <translation>So beurteilt die 16. BImSchV, was gebaut oder geändert wird.</translation>
    </message>
    <message>
      <source>As “Map of outdoor levels (DIN 4109)” writes them. You may straighten their outlines.</source>
      <translation>Wie sie „Karte der Außenlärmpegel (DIN 4109)“ schreibt. Sie dürfen ihre Umrisse begradigen.</translation>
    </message>
    <message>
      <source>Assumed</source>
      <translation>Angenommen</translation>
    </message>
    <message>
      <source>Assumed fields</source>
      <translation>Angenommene Felder</translation>
    </message>
    <message>
      <source>Assumed for an outbuilding</source>
      <translation>Angenommen für ein Nebengebäude</translation>
    </message>
    <message>
      <source>Assumed height [m]</source>
      <translation>Angenommene Höhe [m]</translation>
    </message>
    <message>
      <source>Assumed height of outbuildings [m]</source>
      <translation>Angenommene Höhe von Nebengebäuden [m]</translation>
    </message>
    <message>
      <source>Assumed peak levels, not checked against a publication</source>
      <translation>Angenommene Spitzenpegel, nicht an einer Veröffentlichung geprüft</translation>
    </message>
    <message>
      <source>Assumed speed [km/h]</source>
      <translation>Angenommene Geschwindigkeit [km/h]</translation>
    </message>
    <message>
      <source>Assumption from another noise study, not backed by a publication</source>
      <translation>Annahme aus einem anderen Schallgutachten, ohne Beleg in der Fachliteratur</translation>
    </message>
    <message>
      <source>Assumptions</source>
      <translation>Annahmen</translation>
    </message>
    <message>
      <source>At a substitute receiver: the highest rating level that protects all other receivers.</source>
      <translation>An einem Ersatzimmissionsort: der höchste Beurteilungspegel, der alle anderen Immissionsorte schützt.</translation>
    </message>
    <message>
      <source>At each point: the number of receivers that still fail</source>
      <translation>An jedem Punkt: die Zahl der Immissionsorte mit Überschreitung</translation>
    </message>
    <message>
      <source>At every point</source>
      <translation>An jedem Punkt</translation>
    </message>
    <message>
      <source>At façades: {level}</source>
      <translation>An Fassaden: {level}</translation>
    </message>
    <message>
      <source>At least 15 dB under the limit</source>
      <translation>Mindestens 15 dB unter dem Richtwert</translation>
    </message>
    <message>
      <source>At least 6 dB under the limit (TA Lärm 3.2.1, paragraph 2)</source>
      <translation>Mindestens 6 dB unter dem Richtwert (Nr. 3.2.1 Abs. 2 TA Lärm)</translation>
    </message>
    <message>
      <source>At least {minimum}.</source>
      <translation>Mindestens {minimum}.</translation>
    </message>
    <message>
      <source>At most {count} gates of one enclosure can have open_min. Give the others only open_hours.</source>
      <translation>Höchstens {count} Tore einer Einhausung können open_min haben. Geben Sie den übrigen nur open_hours.</translation>
    </message>
    <message>
      <source>At most {day}/{night} dB(A)</source>
      <translation>Höchstens {day}/{night} dB(A)</translation>
    </message>
    <message>
      <source>At night</source>
      <translation>Nachts</translation>
    </message>
    <message>
      <source>At night, only these may be operated: {names}.</source>
      <translation>Nachts dürfen nur betrieben werden: {names}.</translation>
    </message>
    <message>
      <source>At the chimney mouth.</source>
      <translation>An der Schornsteinmündung.</translation>
    </message>
    <message>
      <source>At the first, the peaks of “{source}” are {missing} dB too loud ({period}).</source>
      <translation>Am ersten sind die Spitzen von „{source}“ um {missing} dB zu laut ({period}).</translation>
    </message>
    <message>
      <source>At the first, {missing} dB are missing ({period}); the loudest source is “{source}”.</source>
      <translation>Am ersten fehlen {missing} dB ({period}); die lauteste Quelle ist „{source}“.</translation>
    </message>
    <message>
      <source>At the loudest point of each building</source>
      <translation>Am lautesten Punkt jedes Gebäudes</translation>
    </message>
    <message>
      <source>At the receivers, the relevant outdoor levels reach {day} dB(A) for day rooms and {bed} dB(A) for bedrooms.</source>
      <translation>An den Immissionsorten erreichen die maßgeblichen Außenlärmpegel {day} dB(A) für Aufenthaltsräume und {bed} dB(A) für Schlafräume.</translation>
    </message>
    <message>
      <source>At {receiver} ({period}), “{source}” has the largest share, with {share} %.</source>
      <translation>Am Immissionsort {receiver} hat {period} die Quelle „{source}“ den größten Anteil ({share} %).</translation>
    </message>
    <message>
      <source>Attenuating area</source>
      <translation>Dämpfungsfläche</translation>
    </message>
    <message>
      <source>Attenuating areas</source>
      <translation>Dämpfungsflächen</translation>
    </message>
    <message>
      <source>Attenuation areas</source>
      <translation>Dämpfungsflächen</translation>
    </message>
    <message>
      <source>Austria (ÖNORM S 5021-1:1998)</source>
      <translation>Österreich (ÖNORM S 5021-1:1998)</translation>
    </message>
    <message>
      <source>Austria only.</source>
      <translation>Nur für Österreich.</translation>
    </message>
    <message>
      <source>Austria with the evening (ÖNORM S 5021:2010)</source>
      <translation>Österreich mit Abendzeit (ÖNORM S 5021:2010)</translation>
    </message>
    <message>
      <source>Austria, M-154, Betriebstyp, Flächenwidmung, ÖNORM S 5021</source>
      <translation>Österreich, M-154, Betriebstyp, Flächenwidmung, Widmungskonformität, ÖNORM S 5021</translation>
    </message>
    <message>
      <source>Austria, airport, aircraft, LDN</source>
      <translation>Österreich, Flughafen, Fluglärm, LDN</translation>
    </message>
    <message>
      <source>Austria: 3 dB, or 5 dB by l_aimax.</source>
      <translation>Österreich: 3 dB, nach l_aimax auch 5 dB.</translation>
    </message>
    <message>
      <source>Austria: 3 dB, or 6 dB by the third octaves.</source>
      <translation>Österreich: 3 dB, nach den Terzpegeln auch 6 dB.</translation>
    </message>
    <message>
      <source>Austria: 5 dB.</source>
      <translation>Österreich: 5 dB.</translation>
    </message>
    <message>
      <source>Austria: categories 1 and 2 then have limits 5 dB lower at 6-8, 13-15 and 18-22 h.</source>
      <translation>Österreich: Die Kategorien 1 und 2 haben dann von 6-8, 13-15 und 18-22 Uhr um 5 dB niedrigere Richtwerte.</translation>
    </message>
    <message>
      <source>Austria: gives names such as “Wohngebiet” in area_type the category that they have in this state.</source>
      <translation>Österreich: gibt Namen wie „Wohngebiet“ in area_type die Kategorie, die sie in diesem Bundesland haben.</translation>
    </message>
    <message>
      <source>Austria: the loudest hour, or half hour at night, less the measured background level.</source>
      <translation>Österreich: die lauteste Stunde, nachts die lauteste halbe Stunde, abzüglich des gemessenen Grundgeräuschpegels.</translation>
    </message>
    <message>
      <source>Austria: the means of the day, the evening and the night</source>
      <translation>Österreich: die Mittel über Tag, Abend und Nacht</translation>
    </message>
    <message>
      <source>Austria: the measured background level. It counts if it is under the area's guide value.</source>
      <translation>Österreich: der gemessene Grundgeräuschpegel. Er gilt, wenn er unter dem Richtwert des Gebiets liegt.</translation>
    </message>
    <message>
      <source>Austria: the worst 8 hours, and the worst half hour at night</source>
      <translation>Österreich: die ungünstigsten 8 Stunden und nachts die ungünstigste halbe Stunde</translation>
    </message>
    <message>
      <source>Austria: unweighted and adjacent, such as 40; 46; 41.</source>
      <translation>Österreich: unbewertet und benachbart, etwa 40; 46; 41.</translation>
    </message>
    <message>
      <source>Austria: with the time weighting I.</source>
      <translation>Österreich: mit der Zeitbewertung I.</translation>
    </message>
    <message>
      <source>Austrian state</source>
      <translation>Österreichisches Bundesland</translation>
    </message>
    <message>
      <source>Austrian zoning check, from plots to print map</source>
      <translation>Betriebstypenprüfung (Österreich), von den Flächen zur Druckkarte</translation>
    </message>
    <message>
      <source>Averaged over that hour. Replaces the catalogue's value.</source>
      <translation>Über diese Stunde gemittelt. Ersetzt den Katalogwert.</translation>
    </message>
    <message>
      <source>Azimuth</source>
      <translation>Azimut</translation>
    </message>
    <message>
      <source>Background layers</source>
      <translation>Hintergrundlayer</translation>
    </message>
    <message>
      <source>Background level</source>
      <translation>Fremdgeräuschpegel</translation>
    </message>
    <message>
      <source>Background level at night</source>
      <translation>Grundgeräuschpegel nachts</translation>
    </message>
    <message>
      <source>Background level by day</source>
      <translation>Grundgeräuschpegel tags</translation>
    </message>
    <message>
      <source>Band: lr_day, lr_night, la or a number</source>
      <translation>Kanal: lr_day, lr_night, la oder eine Nummer</translation>
    </message>
    <message>
      <source>Bare-earth elevations. Without a terrain the ground is level at elevation 0.</source>
      <translation>Geländehöhen ohne Bewuchs und Bebauung. Ohne Gelände ist der Boden eben und liegt auf Höhe 0.</translation>
    </message>
    <message>
      <source>Base case</source>
      <translation>Grundfall</translation>
    </message>
    <message>
      <source>Base power</source>
      <translation>Grundwert</translation>
    </message>
    <message>
      <source>Basis</source>
      <translation>Grundlage</translation>
    </message>
    <message>
      <source>Basis of the calculation</source>
      <translation>Grundlage der Berechnung</translation>
    </message>
    <message>
      <source>Basis of the limit</source>
      <translation>Grundlage des Richtwerts</translation>
    </message>
    <message>
      <source>Basis of the rating</source>
      <translation>Beurteilungsgrundlagen</translation>
    </message>
    <message>
      <source>Basis of the sound power levels, as the layers record it</source>
      <translation>Grundlage der Schallleistungspegel, wie in den Layern vermerkt</translation>
    </message>
    <message>
      <source>Bayerisches Landesamt für Umwelt: Parkplatzlärmstudie, 6th edition, 2007 (figures quoted second-hand)</source>
      <translation>Bayerisches Landesamt für Umwelt: Parkplatzlärmstudie, 6. Auflage, 2007 (Werte nach einer Sekundärquelle zitiert)</translation>
    </message>
    <message>
      <source>Bedrooms need ventilation</source>
      <translation>Schlafräume brauchen eine Lüftung</translation>
    </message>
    <message>
      <source>Bedrooms need ventilation that works with closed windows at {count} of {total} receivers.</source>
      <translation>Schlafräume brauchen an {count} von {total} Immissionsorten eine fensterunabhängige Lüftung.</translation>
    </message>
    <message>
      <source>Bedrooms need ventilation: traffic over {level} dB(A) at night</source>
      <translation>Schlafräume brauchen eine Lüftung: Verkehrslärm nachts über {level} dB(A)</translation>
    </message>
    <message>
      <source>Berm</source>
      <translation>Wall</translation>
    </message>
    <message>
      <source>Berms</source>
      <translation>Wälle</translation>
    </message>
    <message>
      <source>Beside the day that is rated.</source>
      <translation>Neben dem beurteilten Tag.</translation>
    </message>
    <message>
      <source>Between neighbouring segments; one that is not built counts as 0 m. Empty: any.</source>
      <translation>Zwischen benachbarten Abschnitten; ein nicht gebauter zählt als 0 m. Leer: beliebig.</translation>
    </message>
    <message>
      <source>Between receivers along an edge.</source>
      <translation>Zwischen den Immissionsorten entlang eines Randes.</translation>
    </message>
    <message>
      <source>Between source and microphone: 0 hard, 1 porous. Empty: a hemisphere on hard ground.</source>
      <translation>Zwischen Quelle und Mikrofon: 0 hart, 1 porös. Leer: Halbkugel über hartem Boden.</translation>
    </message>
    <message>
      <source>Between the contingents that are chosen; filled ones do not count.</source>
      <translation>Zwischen den Kontingenten, die bestimmt werden; vorgegebene zählen nicht mit.</translation>
    </message>
    <message>
      <source>Between the two directions of one line.</source>
      <translation>Zwischen den beiden Richtungen einer Linie.</translation>
    </message>
    <message>
      <source>Beyond that of the ground: 3 on a wall, 6 in a corner of two walls.</source>
      <translation>Zusätzlich zu dem des Bodens: 3 an einer Wand, 6 in der Ecke zweier Wände.</translation>
    </message>
    <message>
      <source>Both directiv and mouth_d are filled. Keep one of them.</source>
      <translation>Sowohl directiv als auch mouth_d ist ausgefüllt. Behalten Sie nur eines.</translation>
    </message>
    <message>
      <source>Both k0 and mounting are filled. Keep one of them.</source>
      <translation>Sowohl k0 als auch mounting ist ausgefüllt. Behalten Sie nur eines.</translation>
    </message>
    <message>
      <source>Both lw and lw_unit are filled. Keep one of them.</source>
      <translation>Sowohl lw als auch lw_unit ist ausgefüllt. Behalten Sie nur eines.</translation>
    </message>
    <message>
      <source>Both tests</source>
      <translation>Beide Prüfungen</translation>
    </message>
    <message>
      <source>Both unweighted and A-weighted octaves are filled. Keep one set.</source>
      <translation>Es sind sowohl unbewertete als auch A-bewertete Oktaven ausgefüllt. Behalten Sie nur einen Satz.</translation>
    </message>
    <message>
      <source>Both {first} and {second} are filled. Keep one.</source>
      <translation>Sowohl {first} als auch {second} ist ausgefüllt. Behalten Sie nur eines.</translation>
    </message>
    <message>
      <source>Boundary of the plan</source>
      <translation>Geltungsbereich des Plans</translation>
    </message>
    <message>
      <source>Bridge</source>
      <translation>Brücke</translation>
    </message>
    <message>
      <source>Bridge with slab track</source>
      <translation>Brücke mit fester Fahrbahn</translation>
    </message>
    <message>
      <source>Building</source>
      <translation>Gebäude</translation>
    </message>
    <message>
      <source>Building areas without a contingent</source>
      <translation>Baugebiete ohne Kontingent</translation>
    </message>
    <message>
      <source>Building density</source>
      <translation>Bebauungsdichte</translation>
    </message>
    <message>
      <source>Building land 1: quiet area, spa, hospital</source>
      <translation>Bauland 1: Ruhegebiet, Kurgebiet, Krankenhaus</translation>
    </message>
    <message>
      <source>Building land 2: suburban or rural housing</source>
      <translation>Bauland 2: Wohngebiet in Vororten, ländliches Wohngebiet</translation>
    </message>
    <message>
      <source>Building land 3: urban housing</source>
      <translation>Bauland 3: städtisches Wohngebiet</translation>
    </message>
    <message>
      <source>Building land 4: core area</source>
      <translation>Bauland 4: Kerngebiet</translation>
    </message>
    <message>
      <source>Building land 5: businesses with low emission</source>
      <translation>Bauland 5: Betriebe mit geringer Schallemission</translation>
    </message>
    <message>
      <source>Building land 6: trade and industry</source>
      <translation>Bauland 6: Gewerbe und Industrie</translation>
    </message>
    <message>
      <source>Building land 7: very high emission</source>
      <translation>Bauland 7: besonders große Schallemission</translation>
    </message>
    <message>
      <source>Building parts merged with a neighbour of the same height: {merged}; fitted to a neighbour that they overlapped or just missed: {fitted}; wholly within a higher part: {hidden}.</source>
      <translation>Gebäudeteile, die mit einem gleich hohen Nachbarn vereinigt wurden: {merged}; an einen überlappten oder knapp verfehlten Nachbarn angepasst: {fitted}; ganz innerhalb eines höheren Teils: {hidden}.</translation>
    </message>
    <message>
      <source>Building that it is a part of</source>
      <translation>Zugehöriges Gebäude</translation>
    </message>
    <message>
      <source>Building within the plan's boundary</source>
      <translation>Gebäude im Geltungsbereich</translation>
    </message>
    <message>
      <source>Buildings</source>
      <translation>Gebäude</translation>
    </message>
    <message>
      <source>Buildings and walls</source>
      <translation>Gebäude und Wände</translation>
    </message>
    <message>
      <source>Buildings around the plan</source>
      <translation>Gebäude um den Plan</translation>
    </message>
    <message>
      <source>Buildings from OpenStreetMap or ALKIS; the field names of both are recognised.</source>
      <translation>Gebäude aus OpenStreetMap oder ALKIS; die Feldnamen beider werden erkannt.</translation>
    </message>
    <message>
      <source>Buildings from which a lower part is cut out: {count}.</source>
      <translation>Gebäude, aus denen ein niedrigerer Gebäudeteil ausgeschnitten wird: {count}.</translation>
    </message>
    <message>
      <source>Buildings of the plan</source>
      <translation>Gebäude des Plans</translation>
    </message>
    <message>
      <source>Buildings screen and reflect.</source>
      <translation>Abschirmung und Reflexion durch Gebäude sind berücksichtigt.</translation>
    </message>
    <message>
      <source>Buildings with the origin of the height “{origin}”: {count}.</source>
      <translation>Gebäude mit der Höhenherkunft „{origin}“: {count}.</translation>
    </message>
    <message>
      <source>Buildings with zigzag façades that were straightened, by 4 cm at most: {count}.</source>
      <translation>Gebäude mit zickzackförmigen Fassaden, die um höchstens 4 cm begradigt wurden: {count}.</translation>
    </message>
    <message>
      <source>Buildings without a height cover no wall. Fill in their height.</source>
      <translation>Gebäude ohne Höhe verdecken keine Wand. Tragen Sie ihre Höhe ein.</translation>
    </message>
    <message>
      <source>Buildings without a height of their own, which take the default of {height} m: {count}.</source>
      <translation>Gebäude ohne eigene Höhe, für die die Vorgabe von {height} m gilt: {count}.</translation>
    </message>
    <message>
      <source>Buildings, for multiple reflections</source>
      <translation>Gebäude, für Mehrfachreflexionen</translation>
    </message>
    <message>
      <source>Builds on: {kind}</source>
      <translation>Baut auf: {kind}</translation>
    </message>
    <message>
      <source>Builds the test cases of ISO/TR 17534-3 as layers, calculates them with “Levels at receivers” in this QGIS, and lists each deviation from the expected levels. A case holds if no octave and no total is off by more than 0.05 dB.

All nineteen cases of the report are included. They run in both editions of ISO 9613-2. For the 2024 edition no levels are published, so an independent calculation stands in for them.

The RLS-19 is checked against TEST-20 values: the emission within 0.01 dB, and eleven of the fourteen propagation tasks within 0.2 dB. The values are known second-hand, so this is no declaration of conformity.</source>
      <translation>Baut die Testaufgaben der ISO/TR 17534-3 als Layer auf, berechnet sie in diesem QGIS mit „Pegel an Immissionsorten“ und listet jede Abweichung von den Sollwerten auf. Eine Aufgabe ist bestanden, wenn keine Oktave und kein Summenpegel um mehr als 0,05 dB abweicht.

Enthalten sind alle neunzehn Aufgaben. Sie werden nach beiden Ausgaben der ISO 9613-2 gerechnet. Für die Ausgabe 2024 sind keine Pegel veröffentlicht; an ihre Stelle tritt eine unabhängige Berechnung.

Die RLS-19 werden an Werten der TEST-20 geprüft: die Emission auf 0,01 dB, elf der vierzehn Ausbreitungsaufgaben auf 0,2 dB. Die Werte sind nur aus zweiter Hand bekannt; dies ist deshalb keine Konformitätserklärung.</translation>
    </message>
    <message>
      <source>Built-over fraction</source>
      <translation>Überbauter Anteil</translation>
    </message>
    <message>
      <source>Business plots and their neighbours, with the categories B1 to B7 or G1 to G6.</source>
      <translation>Betriebsflächen und ihre Nachbarflächen, mit den Kategorien B1 bis B7 oder G1 bis G6.</translation>
    </message>
    <message>
      <source>Business type</source>
      <translation>Betriebstyp</translation>
    </message>
    <message>
      <source>Business types</source>
      <translation>Betriebstypen</translation>
    </message>
    <message>
      <source>Business types that fit</source>
      <translation>Passende Betriebstypen</translation>
    </message>
    <message>
      <source>By DIN 4109, on the side towards the source. Never a level that already counts the screening.</source>
      <translation>Nach DIN 4109, an der Seite zur Quelle. Nie ein Pegel, der die Abschirmung schon enthält.</translation>
    </message>
    <message>
      <source>By Schall 03 {mark}, the sound power per metre adds up the vehicles of all trains on a track. A train's units are named by their category and variant in Schall 03, with their number after the asterisk.</source>
      <translation>Nach Schall 03 {mark} ist die längenbezogene Schallleistung die Summe über die Fahrzeuge aller Züge eines Gleises. Die Fahrzeugeinheiten sind mit ihrer Kategorie und Variante nach Schall 03 bezeichnet; nach dem Stern steht ihre Anzahl.</translation>
    </message>
    <message>
      <source>By TA Lärm {mark}, number 7.4, the noise of the plant's traffic on public roads within 500 m is to be reduced by organisational measures as far as possible, if all of these hold:</source>
      <translation>Nach TA Lärm {mark}, Nummer 7.4, sind die Geräusche des Anlagenverkehrs auf öffentlichen Straßen im Umkreis von 500 m durch organisatorische Maßnahmen so weit wie möglich zu mindern, wenn alles Folgende zutrifft:</translation>
    </message>
    <message>
      <source>By day</source>
      <translation>Tags</translation>
    </message>
    <message>
      <source>By day and at night</source>
      <translation>Tags und nachts</translation>
    </message>
    <message>
      <source>By definition: 3 dB less in each higher octave</source>
      <translation>Definitionsgemäß: 3 dB weniger in jeder höheren Oktave</translation>
    </message>
    <message>
      <source>By definition: 3 dB more in each higher octave</source>
      <translation>Definitionsgemäß: 3 dB mehr in jeder höheren Oktave</translation>
    </message>
    <message>
      <source>By its elevation or Z, all in {layers} lies about {offset} m below the ground. Check that the terrain has the same height datum, and move heights above the ground to the field height.</source>
      <translation>Nach absoluter Höhe oder Z liegt alles in {layers} etwa {offset} m unter dem Gelände. Prüfen Sie, ob das Geländemodell denselben Höhenbezug hat, und tragen Sie Höhen über Gelände in das Feld height ein.</translation>
    </message>
    <message>
      <source>By its elevation or Z, all in {layers} stands at least {offset} m above the terrain. Check that both have the same height datum.</source>
      <translation>Nach absoluter Höhe oder Z steht alles in {layers} mindestens {offset} m über dem Gelände. Prüfen Sie, ob beide denselben Höhenbezug haben.</translation>
    </message>
    <message>
      <source>By its elevation, which counts, it stands {actual} m high and not {height} m. If the height is meant, empty the elevation.</source>
      <translation>Nach der absoluten Höhe, die maßgeblich ist, steht das Objekt {actual} m hoch und nicht {height} m. Wenn die Höhe über Gelände gemeint ist, leeren Sie das Feld elevation.</translation>
    </message>
    <message>
      <source>By its field {field} it begins above the ground, but it screens from the ground up. Enter 1 in the field “open” if sound passes under it, or else 0.</source>
      <translation>Laut seinem Feld {field} beginnt es über dem Boden, schirmt aber vom Boden an ab. Tragen Sie 1 in das Feld „open“ ein, wenn Schall darunter hindurchgeht, sonst 0.</translation>
    </message>
    <message>
      <source>By its heading, the column is {field}, which does not apply to this kind of geometry. Empty the cell, or correct the heading.</source>
      <translation>Der Überschrift nach ist die Spalte {field}; das gilt nicht für diese Geometrieart. Leeren Sie die Zelle oder korrigieren Sie die Überschrift.</translation>
    </message>
    <message>
      <source>By its name, the terrain “{layer}” is a surface model, in which roofs and trees count as ground and screen. Use the bare-earth model (DGM, DTM).</source>
      <translation>Dem Namen nach ist das Gelände „{layer}“ ein Oberflächenmodell, in dem Dächer und Bäume als Boden gelten und abschirmen. Verwenden Sie das Geländemodell (DGM).</translation>
    </message>
    <message>
      <source>By the RLS-19 {mark}, the sound power per metre follows from the M vehicles an hour, the share p and the speed v of each group of vehicles, and their power with the surface and the gradient. The table gives M and the highest power for one direction.</source>
      <translation>Nach den RLS-19 {mark} ergibt sich die längenbezogene Schallleistung aus der stündlichen Verkehrsstärke M, dem Anteil p und der Geschwindigkeit v jeder Fahrzeuggruppe sowie deren Schallleistung mit Deckschicht und Längsneigung. Die Tabelle nennt M und die höchste Schallleistung für eine Fahrtrichtung.</translation>
    </message>
    <message>
      <source>C-level less A-level</source>
      <translation>C-Pegel minus A-Pegel</translation>
    </message>
    <message>
      <source>C-level measured in the room</source>
      <translation>Im Raum gemessener C-Pegel</translation>
    </message>
    <message>
      <source>CAD layers of a DXF file</source>
      <translation>CAD-Layer einer DXF-Datei</translation>
    </message>
    <message>
      <source>CRS of the coordinates</source>
      <translation>KBS der Koordinaten</translation>
    </message>
    <message>
      <source>CRS of the files</source>
      <translation>KBS der Dateien</translation>
    </message>
    <message>
      <source>CSV files that are named like the plugin's catalogues. Their rows add to ours or replace them.</source>
      <translation>CSV-Dateien, die wie die Kataloge der Erweiterung heißen. Ihre Zeilen ergänzen oder ersetzen die mitgelieferten.</translation>
    </message>
    <message>
      <source>CSV, Excel, xlsx, ods, spreadsheet, table, sources, import</source>
      <translation>CSV, Excel, xlsx, ods, Tabellenkalkulation, Tabelle, Quellen, Import</translation>
    </message>
    <message>
      <source>Cache folder</source>
      <translation>Cache-Ordner</translation>
    </message>
    <message>
      <source>Calculate</source>
      <translation>Berechnen</translation>
    </message>
    <message>
      <source>Calculate the study</source>
      <translation>Untersuchung berechnen</translation>
    </message>
    <message>
      <source>Calculated for these variants</source>
      <translation>Für diese Varianten berechnen</translation>
    </message>
    <message>
      <source>Calculated level</source>
      <translation>Berechneter Pegel</translation>
    </message>
    <message>
      <source>Calculated prior load at night</source>
      <translation>Berechnete Vorbelastung nachts</translation>
    </message>
    <message>
      <source>Calculated prior load by day</source>
      <translation>Berechnete Vorbelastung tags</translation>
    </message>
    <message>
      <source>Calculates all checks that are out of date, and a map while it is chosen.</source>
      <translation>Berechnet alle veralteten Prüfungen, und eine Karte, solange sie gewählt ist.</translation>
    </message>
    <message>
      <source>Calculates the levels at the cell centres of a grid by ISO 9613-2, in the same way as at receivers.

The GeoTIFF has three bands: la, the downwind A-level with every source running, and lr_day and lr_night, the rating levels. Rules with further periods add lr_morning, lr_midday or lr_evening. It loads showing lr_day, or the first period in which something runs. Cells inside buildings, outside the terrain or without sound are NoData. Next to a façade the map includes that façade's own reflection, so use receivers to decide on limits.

The tolerance trades accuracy for speed. Each run calculates a random sample of cells more accurately, and writes the error that it found to the log and to the raster's metadata.

To resume an interrupted run, run it again with the same inputs and the same output file.</source>
      <translation>Berechnet die Pegel in den Zellmitten eines Rasters nach ISO 9613-2, auf dieselbe Weise wie an Immissionsorten.

Das GeoTIFF hat drei Kanäle: la, den A-bewerteten Mitwindpegel bei Betrieb aller Quellen, sowie lr_day und lr_night, die Beurteilungspegel. Regelwerke mit weiteren Zeiträumen ergänzen lr_morning, lr_midday oder lr_evening. Nach dem Laden zeigt es lr_day oder den ersten Zeitraum, in dem etwas in Betrieb ist. Zellen in Gebäuden, außerhalb des Geländes oder ohne Schall sind NoData. Vor einer Fassade enthält die Karte auch deren eigene Reflexion; entscheiden Sie über Richtwerte deshalb anhand von Immissionsorten.

Die Toleranz tauscht Genauigkeit gegen Rechenzeit. Jede Berechnung rechnet eine Stichprobe von Zellen genauer nach und schreibt den gefundenen Fehler in das Protokoll und in die Metadaten des Rasters.

Um eine unterbrochene Berechnung fortzusetzen, starten Sie sie mit denselben Eingaben und derselben Ausgabedatei erneut.</translation>
    </message>
    <message>
      <source>Calculates the rating levels in the vertical section along a line by ISO 9613-2, and draws them with the terrain, the buildings and the walls on an A4 sheet. It shows which storeys a wall or a berm protects.

Next to a façade the map includes that façade's own reflection, so use receivers to decide on limits.</source>
      <translation>Berechnet die Beurteilungspegel im senkrechten Schnitt entlang einer Linie nach ISO 9613-2 und zeichnet sie mit Gelände, Gebäuden und Wänden auf ein A4-Blatt. So sehen Sie, welche Geschosse eine Wand oder ein Wall schützt.

Vor einer Fassade enthält die Karte deren eigene Reflexion. Beurteilen Sie Richtwerte deshalb an Immissionsorten.</translation>
    </message>
    <message>
      <source>Calculates the rating levels of public roads and car parks by the RLS-19, and of railways by Schall 03, as means over the 16 hours of the day and the 8 of the night. The standards fix weather, ground and reflections, so there are no settings for them.

The sum of road and rail is rounded up and compared with the values of each receiver's area type. The fields harm_day and harm_night mark levels from 70 dB(A) by day and 60 dB(A) at night.

The noise of plants and shops is rated apart, with “Levels at receivers”. The road levels are checked against TEST-20 values.</source>
      <translation>Berechnet die Beurteilungspegel öffentlicher Straßen und Parkplätze nach den RLS-19 und die von Schienenwegen nach der Schall 03, gemittelt über die 16 Stunden des Tages und die 8 der Nacht. Witterung, Boden und Reflexionen legen die Regelwerke fest; dafür gibt es keine Einstellungen.

Die Summe aus Straße und Schiene wird aufgerundet und mit den Werten der Gebietsart jedes Immissionsorts verglichen. Die Felder harm_day und harm_night kennzeichnen Pegel ab 70 dB(A) tags und 60 dB(A) nachts.

Gewerbelärm wird getrennt beurteilt, mit „Pegel an Immissionsorten“. Die Straßenpegel sind an Werten der TEST-20 geprüft.</translation>
    </message>
    <message>
      <source>Calculates the rating levels of public roads and car parks by the RLS-19, and of railways by Schall 03, at the cell centres of a grid.

The GeoTIFF has the sums lr_day and lr_night, and their parts road_day, road_night, rail_day and rail_night. Cells inside buildings, outside the terrain or without sound are NoData. Next to a façade the map includes that façade's own reflection, so use receivers to decide on limits.

The tolerance trades accuracy for speed. Each run calculates a random sample of cells more accurately, and writes the error that it found to the log and to the raster's metadata.

To resume an interrupted run, run it again with the same inputs and the same output file.</source>
      <translation>Berechnet in den Zellmitten eines Rasters die Beurteilungspegel öffentlicher Straßen und Parkplätze nach den RLS-19 und die von Schienenwegen nach der Schall 03.

Das GeoTIFF enthält die Summen lr_day und lr_night sowie deren Anteile road_day, road_night, rail_day und rail_night. Zellen in Gebäuden, außerhalb des Geländes oder ohne Schall sind NoData. Vor einer Fassade enthält die Karte deren eigene Reflexion; entscheiden Sie deshalb an Immissionsorten über die Einhaltung.

Die Toleranz tauscht Genauigkeit gegen Geschwindigkeit. Jeder Lauf rechnet eine Stichprobe von Zellen genauer nach und schreibt den gefundenen Fehler ins Protokoll und in die Metadaten des Rasters.

Um einen unterbrochenen Lauf fortzusetzen, starten Sie ihn mit denselben Eingaben und derselben Ausgabedatei erneut.</translation>
    </message>
    <message>
      <source>Calculates the rating levels of roads and railways in the vertical section along a line, and draws them with the terrain, the buildings and the walls on an A4 sheet. It shows which storeys a wall or a berm protects.

Next to a façade the map includes that façade's own reflection, so use receivers to decide on limits.</source>
      <translation>Berechnet die Beurteilungspegel von Straßen und Schienenwegen im senkrechten Schnitt entlang einer Linie und zeichnet sie mit Gelände, Gebäuden und Wänden auf ein A4-Blatt. So sehen Sie, welche Geschosse eine Wand oder ein Wall schützt.

Vor einer Fassade enthält die Karte deren eigene Reflexion. Beurteilen Sie Grenzwerte deshalb an Immissionsorten.</translation>
    </message>
    <message>
      <source>Calculates the sound of point, line and area sources at receivers by ISO 9613-2, with ground, screening and reflections, and rates it against the limits of each receiver's area type.

The output is the receivers with the downwind level la, its octaves, the rating and peak levels by day and at night, the limits and a verdict. Every receiver is calculated in full, however far its sources are.

The optional outputs show where each decibel comes from: by source, by group and by path.</source>
      <translation>Berechnet den Schall von Punkt-, Linien- und Flächenquellen an Immissionsorten nach ISO 9613-2, mit Bodendämpfung, Abschirmung und Reflexionen, und beurteilt ihn anhand der Immissionsrichtwerte der jeweiligen Gebietsart.

Ausgegeben werden die Immissionsorte mit dem Mitwindpegel la, seinen Oktaven, den Beurteilungs- und Spitzenpegeln für Tag und Nacht, den Richtwerten und einer Bewertung. Jeder Immissionsort wird vollständig berechnet, wie weit die Quellen auch entfernt sind.

Die optionalen Ausgaben zeigen, woher jedes Dezibel kommt: nach Quelle, Gruppe und Ausbreitungsweg.</translation>
    </message>
    <message>
      <source>Calculating the partial levels</source>
      <translation>Die Teilpegel werden berechnet</translation>
    </message>
    <message>
      <source>Calculating the study</source>
      <translation>Berechnung der Untersuchung</translation>
    </message>
    <message>
      <source>Calculating {columns} by {rows} cells. Threads: {threads}.</source>
      <translation>{columns} × {rows} Zellen werden berechnet. Threads: {threads}.</translation>
    </message>
    <message>
      <source>Calculating…</source>
      <translation>Berechnung läuft …</translation>
    </message>
    <message>
      <source>Calculation</source>
      <translation>Berechnung</translation>
    </message>
    <message>
      <source>Camp site area</source>
      <translation>Campingplatzgebiet</translation>
    </message>
    <message>
      <source>Cancel</source>
      <translation>Abbrechen</translation>
    </message>
    <message>
      <source>Candidate walls</source>
      <translation>Mögliche Wände</translation>
    </message>
    <message>
      <source>Car park</source>
      <translation>Parkplatz</translation>
    </message>
    <message>
      <source>Car parks</source>
      <translation>Parkplätze</translation>
    </message>
    <message>
      <source>Car parks follow the Parkplatzlärmstudie {mark}. An arrival and a departure are one movement each. The surcharge for impulses is added in the rating. That for the traffic in the aisles is 0 up to ten spaces, and where the aisles are sources of their own.</source>
      <translation>Parkplätze werden nach der Parkplatzlärmstudie {mark} angesetzt. Anfahrt und Abfahrt sind je eine Bewegung. Der Impulszuschlag wird bei der Beurteilung vergeben. Der Zuschlag für den Durchfahr- und Parksuchverkehr beträgt 0 dB bei höchstens zehn Stellplätzen und dort, wo die Fahrgassen eigene Quellen sind.</translation>
    </message>
    <message>
      <source>Car parks that are dedicated to public traffic, for the RLS-19. Those of shops and plants are not.</source>
      <translation>Dem öffentlichen Verkehr gewidmete Parkplätze, für die RLS-19. Parkplätze von Märkten und Betrieben gehören nicht dazu.</translation>
    </message>
    <message>
      <source>Car parks that are used at night are too close.</source>
      <translation>Nachts genutzte Parkplätze liegen zu nah.</translation>
    </message>
    <message>
      <source>Cars</source>
      <translation>Pkw</translation>
    </message>
    <message>
      <source>Cars at 30 instead of 50 km/h</source>
      <translation>Pkw mit 30 statt 50 km/h</translation>
    </message>
    <message>
      <source>Case</source>
      <translation>Prüffall</translation>
    </message>
    <message>
      <source>Catalogue</source>
      <translation>Katalog</translation>
    </message>
    <message>
      <source>Catalogue {file}, entry "{key}": it needs axles, a height of 0, 4 or 5, and one of these kinds: {kinds}.</source>
      <translation>Katalog {file}, Eintrag „{key}“: Er braucht Achsen, die Höhe 0, 4 oder 5 und eine dieser Arten: {kinds}.</translation>
    </message>
    <message>
      <source>Catalogue {file}, entry "{key}": the angles "{angles}" must rise from 0 to 180, or to less than 360 for a source that is not symmetrical.</source>
      <translation>Katalog {file}, Eintrag „{key}“: Die Winkel „{angles}“ müssen von 0 bis 180 ansteigen, bei einer unsymmetrischen Quelle bis unter 360.</translation>
    </message>
    <message>
      <source>Catalogue {file}, entry "{key}": the column {column} has {values} values for {angles} angles. Enter one for each angle, with | between them.</source>
      <translation>Katalog {file}, Eintrag „{key}“: Die Spalte {column} hat {values} Werte für {angles} Winkel. Tragen Sie für jeden Winkel einen ein, getrennt durch |.</translation>
    </message>
    <message>
      <source>Catalogue {file}, entry "{key}": the column {column} holds {value}. Enter a number from {minimum} to {maximum}.</source>
      <translation>Katalog {file}, Eintrag „{key}“: Die Spalte {column} enthält {value}. Geben Sie eine Zahl von {minimum} bis {maximum} ein.</translation>
    </message>
    <message>
      <source>Catalogue {file}, entry "{key}": the column {column} is empty. Enter a number there.</source>
      <translation>Katalog {file}, Eintrag „{key}“: Die Spalte {column} ist leer. Tragen Sie dort eine Zahl ein.</translation>
    </message>
    <message>
      <source>Catalogue {file}, line {line}: "{key}" looks like a total or a note. Delete the row, or give it another key and its figures.</source>
      <translation>Katalog {file}, Zeile {line}: „{key}“ sieht wie eine Summe oder eine Anmerkung aus. Löschen Sie die Zeile oder geben Sie ihr einen anderen Schlüssel und ihre Werte.</translation>
    </message>
    <message>
      <source>Catalogue {file}, line {line}: each row needs a name of its own in the column "key".</source>
      <translation>Katalog {file}, Zeile {line}: Jede Zeile braucht einen eigenen Namen in der Spalte „key“.</translation>
    </message>
    <message>
      <source>Catalogue {file}: "{key}" is no area type. Use a key such as WA or MK.</source>
      <translation>Katalog {file}: „{key}“ ist keine Gebietsart. Verwenden Sie einen Schlüssel wie WA oder MK.</translation>
    </message>
    <message>
      <source>Catalogue {file}: the column "{column}" is unknown. Did you mean "{known}"?</source>
      <translation>Katalog {file}: Die Spalte „{column}“ ist unbekannt. Meinten Sie „{known}“?</translation>
    </message>
    <message>
      <source>Catalogue {file}: the entry "{key}" is among its own parts. Remove it there.</source>
      <translation>Katalog {file}: Der Eintrag „{key}“ steht unter seinen eigenen Bestandteilen. Entfernen Sie ihn dort.</translation>
    </message>
    <message>
      <source>Catalogue {file}: the figures in the column “{column}” are not read. These are: {known}.</source>
      <translation>Katalog {file}: Die Zahlen in der Spalte „{column}“ werden nicht gelesen. Gelesen werden: {known}.</translation>
    </message>
    <message>
      <source>Cause</source>
      <translation>Grund</translation>
    </message>
    <message>
      <source>Cell size [m]</source>
      <translation>Rasterweite [m]</translation>
    </message>
    <message>
      <source>Cells of the first grid that stay NoData, since another has no level there: {count}.</source>
      <translation>Zellen des ersten Rasters, die NoData bleiben, weil ein anderes dort keinen Pegel hat: {count}.</translation>
    </message>
    <message>
      <source>Cells of {size} m.</source>
      <translation>Zellen von {size} m.</translation>
    </message>
    <message>
      <source>Centres and mean heights of the sources</source>
      <translation>Mittelpunkte und mittlere Höhen der Quellen</translation>
    </message>
    <message>
      <source>Centres of the parts</source>
      <translation>Mittelpunkte der Teilquellen</translation>
    </message>
    <message>
      <source>Change</source>
      <translation>Ändern</translation>
    </message>
    <message>
      <source>Change from the present sound power</source>
      <translation>Änderung gegenüber der derzeitigen Schallleistung</translation>
    </message>
    <message>
      <source>Change in dB</source>
      <translation>Änderung in dB</translation>
    </message>
    <message>
      <source>Change of the traffic's mean level</source>
      <translation>Änderung des Mittelungspegels des Verkehrs</translation>
    </message>
    <message>
      <source>Change of the traffic's peaks</source>
      <translation>Änderung der Spitzenpegel des Verkehrs</translation>
    </message>
    <message>
      <source>Character encoding</source>
      <translation>Zeichenkodierung</translation>
    </message>
    <message>
      <source>Chart of wall area and remaining excess</source>
      <translation>Diagramm von Wandfläche und verbleibender Überschreitung</translation>
    </message>
    <message>
      <source>Check a project against its contingents</source>
      <translation>Vorhaben auf Einhaltung der Kontingente prüfen</translation>
    </message>
    <message>
      <source>Check at night</source>
      <translation>Nachweis nachts</translation>
    </message>
    <message>
      <source>Check by day</source>
      <translation>Nachweis tags</translation>
    </message>
    <message>
      <source>Check model</source>
      <translation>Modell prüfen</translation>
    </message>
    <message>
      <source>Check which edition of DIN 4109 your state has introduced, and whether it accepts 5 dB off railway noise.</source>
      <translation>Prüfen Sie, welche Ausgabe der DIN 4109 Ihr Land eingeführt hat und ob es die Minderung des Schienenlärms um 5 dB anerkennt.</translation>
    </message>
    <message>
      <source>Checked against TEST-20 values, which are known second-hand. The tasks I7, I9 and K3 are missing.</source>
      <translation>An Werten der TEST-20 geprüft, die nur aus zweiter Hand bekannt sind. Die Aufgaben I7, I9 und K3 fehlen.</translation>
    </message>
    <message>
      <source>Checked plots</source>
      <translation>Geprüfte Flächen</translation>
    </message>
    <message>
      <source>Checked receivers</source>
      <translation>Geprüfte Immissionsorte</translation>
    </message>
    <message>
      <source>Checks</source>
      <translation>Prüfungen</translation>
    </message>
    <message>
      <source>Checks a project by section 5 of DIN 45691. Its outline is cut with the plots, and the contingents of the parts, with their additions, are summed to an allowance at each receiver.

First calculate the project's levels at the receivers, and give that result here. A receiver passes where lr_day and lr_night are at most the allowance, or at least 15 dB under the limit. Levels are compared unrounded.

Without sectors and contingents per affected area, the receivers' own add_day and add_night count. If the plan forbids summing plots, a level between the smallest part's allowance and the sum stays undecided: check each plot with its own sources then.</source>
      <translation>Prüft ein Vorhaben nach Abschnitt 5 der DIN 45691. Sein Umriss wird mit den Teilflächen verschnitten, und die Kontingente der Teile werden samt Zusatzkontingenten zum zulässigen Pegel an jedem Immissionsort summiert.

Berechnen Sie zuerst die Pegel des Vorhabens an den Immissionsorten und geben Sie das Ergebnis hier an. Der Nachweis ist an einem Immissionsort erbracht, wenn lr_day und lr_night den zulässigen Pegel nicht überschreiten oder mindestens 15 dB unter dem Immissionsrichtwert liegen. Verglichen werden ungerundete Pegel.

Ohne Sektoren und ohne Kontingente je betroffenem Gebiet gelten add_day und add_night der Immissionsorte. Schließt der Plan die Summation aus, bleibt ein Pegel zwischen dem zulässigen Pegel des kleinsten Teils und der Summe offen: Prüfen Sie dann jede Teilfläche mit ihren eigenen Quellen.</translation>
    </message>
    <message>
      <source>Checksum of the inputs (SHA-256)</source>
      <translation>Prüfsumme der Eingaben (SHA-256)</translation>
    </message>
    <message>
      <source>Choose a rating or a map of plant or traffic noise that is made for this variant.</source>
      <translation>Wählen Sie eine Beurteilung oder eine Karte des Anlagen- oder Verkehrslärms, die für diese Variante berechnet wird.</translation>
    </message>
    <message>
      <source>Chooses the cheapest set of measures with which every receiver of a plant passes, peaks included, and lists the next best. Give a table of what is possible and what it costs: a source quieter by so many decibels, fewer events, no operation at night, or a structure that is drawn as a variant. Candidate walls take part with their cost per square metre.

The log states the proven gap: how much cheaper any plan could be at most.

Without costs, it lists the smallest reductions of the sources that would do, in whole decibels.</source>
      <translation>Wählt die günstigsten Maßnahmen, mit denen eine Anlage an jedem Immissionsort die Richtwerte einhält, auch für Spitzenpegel, und nennt die nächstbesten. Geben Sie in einer Tabelle an, was möglich ist und was es kostet: eine um so viele Dezibel leisere Quelle, weniger Vorgänge, kein Nachtbetrieb oder ein Bauwerk, das als Variante gezeichnet ist. Mögliche Wände nehmen mit ihren Kosten je Quadratmeter teil.

Das Protokoll nennt den bewiesenen Abstand zum Optimum: um wie viel ein Plan höchstens günstiger sein könnte.

Ohne Kosten nennt er die kleinsten Minderungen der Quellen, die genügen würden, in ganzen Dezibel.</translation>
    </message>
    <message>
      <source>Chosen sources</source>
      <translation>Gewählte Quellen</translation>
    </message>
    <message>
      <source>CityGML, CityJSON, 3D shapefiles, NAS or DXF files</source>
      <translation>CityGML, CityJSON, 3D-Shapefiles, NAS- oder DXF-Dateien</translation>
    </message>
    <message>
      <source>CityGML, CityJSON, LoD1, LoD2, 3D, shapefile, ALKIS, NAS, DXF, CAD, buildings, import</source>
      <translation>CityGML, CityJSON, LoD1, LoD2, 3D, Shapefile, ALKIS, NAS, DXF, CAD, Gebäude, Import</translation>
    </message>
    <message>
      <source>Class</source>
      <translation>Klasse</translation>
    </message>
    <message>
      <source>Class of a public road</source>
      <translation>Straßengattung (öffentliche Straße)</translation>
    </message>
    <message>
      <source>Classes</source>
      <translation>Klassen</translation>
    </message>
    <message>
      <source>Click a façade, or within a building.</source>
      <translation>Klicken Sie auf eine Fassade oder in ein Gebäude.</translation>
    </message>
    <message>
      <source>Click a feature on the map to open its form.</source>
      <translation>Klicken Sie in der Karte auf ein Objekt, um sein Formular zu öffnen.</translation>
    </message>
    <message>
      <source>Click a receiver or any point on the map.</source>
      <translation>Klicken Sie auf einen Immissionsort oder einen beliebigen Punkt der Karte.</translation>
    </message>
    <message>
      <source>Click near a façade. With Ctrl, the receiver stays where you click.</source>
      <translation>Klicken Sie nahe einer Fassade. Mit Strg bleibt der Immissionsort dort, wo Sie klicken.</translation>
    </message>
    <message>
      <source>Click “Receiver”, and then a façade.</source>
      <translation>Klicken Sie auf „Immissionsort“ und dann auf eine Fassade.</translation>
    </message>
    <message>
      <source>Clicked point</source>
      <translation>Angeklickter Punkt</translation>
    </message>
    <message>
      <source>Client</source>
      <translation>Auftraggeber</translation>
    </message>
    <message>
      <source>Climbing road</source>
      <translation>Ansteigende Straße</translation>
    </message>
    <message>
      <source>Clocked maximum level LAFTeq</source>
      <translation>Taktmaximal-Mittelungspegel LAFTeq</translation>
    </message>
    <message>
      <source>Clockwise from grid north.</source>
      <translation>Im Uhrzeigersinn ab Gitternord.</translation>
    </message>
    <message>
      <source>Clockwise from grid north. If both angles are empty, they are taken from the polygon.</source>
      <translation>Im Uhrzeigersinn ab Gitternord. Sind beide Winkel leer, werden sie dem Polygon entnommen.</translation>
    </message>
    <message>
      <source>Closed development or courtyard</source>
      <translation>Geschlossene Bebauung oder Innenhof</translation>
    </message>
    <message>
      <source>Closed form, no measurement: 10 lg(3 (1 + cos θ)² / 4), at least -20 dB</source>
      <translation>Formel, keine Messung: 10 lg(3 (1 + cos θ)² / 4), mindestens -20 dB</translation>
    </message>
    <message>
      <source>Closed form, no measurement: 10 lg(3 cos² θ), at least -20 dB</source>
      <translation>Formel, keine Messung: 10 lg(3 cos² θ), mindestens -20 dB</translation>
    </message>
    <message>
      <source>Closed form, no measurement: Lambert's law, 10 lg(4 cos θ), at least -20 dB</source>
      <translation>Formel, keine Messung: Lambertsches Gesetz, 10 lg(4 cos θ), mindestens -20 dB</translation>
    </message>
    <message>
      <source>Closed lines taken as outlines: {count}.</source>
      <translation>Geschlossene Linien, die als Umrisse gelten: {count}.</translation>
    </message>
    <message>
      <source>Colour</source>
      <translation>Farbe</translation>
    </message>
    <message>
      <source>Combined, with the aisles</source>
      <translation>Zusammengefasst, mit den Fahrgassen</translation>
    </message>
    <message>
      <source>Commercial area</source>
      <translation>Gewerbegebiet</translation>
    </message>
    <message>
      <source>Commercial noise at night</source>
      <translation>Gewerbelärm nachts</translation>
    </message>
    <message>
      <source>Commercial noise by day</source>
      <translation>Gewerbelärm tags</translation>
    </message>
    <message>
      <source>Commercial noise counts with its calculated level, or else with the value of TA Lärm.</source>
      <translation>Gewerbelärm zählt mit seinem berechneten Pegel, sonst mit dem Wert der TA Lärm.</translation>
    </message>
    <message>
      <source>Common sources only</source>
      <translation>Nur gemeinsame Quellen</translation>
    </message>
    <message>
      <source>Compare variants</source>
      <translation>Varianten vergleichen</translation>
    </message>
    <message>
      <source>Complies</source>
      <translation>Eingehalten</translation>
    </message>
    <message>
      <source>Condition</source>
      <translation>Auflage</translation>
    </message>
    <message>
      <source>Conditions</source>
      <translation>Auflagen</translation>
    </message>
    <message>
      <source>Conflict map</source>
      <translation>Konfliktkarte</translation>
    </message>
    <message>
      <source>Construction</source>
      <translation>Bauausführung</translation>
    </message>
    <message>
      <source>Construction of the halls</source>
      <translation>Bauausführung der Hallen</translation>
    </message>
    <message>
      <source>Contents</source>
      <translation>Inhalt</translation>
    </message>
    <message>
      <source>Contingent by day that counts as unrestricted [dB]</source>
      <translation>Kontingent tags, das als unbeschränkt gilt [dB]</translation>
    </message>
    <message>
      <source>Contingent exceeded</source>
      <translation>Kontingent überschritten</translation>
    </message>
    <message>
      <source>Contingent kept</source>
      <translation>Kontingent eingehalten</translation>
    </message>
    <message>
      <source>Contingent plan</source>
      <translation>Kontingentierungsplan</translation>
    </message>
    <message>
      <source>Contingent plan, from plots to print map</source>
      <translation>Kontingentierung, von den Teilflächen zur Druckkarte</translation>
    </message>
    <message>
      <source>Contingents are defined by their formula, so they have no uncertainty of propagation.</source>
      <translation>Kontingente sind durch ihre Formel definiert und haben daher keine Unsicherheit der Ausbreitungsrechnung.</translation>
    </message>
    <message>
      <source>Contingents by area</source>
      <translation>Kontingente je Gebiet</translation>
    </message>
    <message>
      <source>Contingents by plot</source>
      <translation>Kontingente je Teilfläche</translation>
    </message>
    <message>
      <source>Contingents for each affected area (annex A.4)</source>
      <translation>Kontingente je betroffenem Gebiet (Anhang A.4)</translation>
    </message>
    <message>
      <source>Contingents per affected area</source>
      <translation>Kontingente je betroffenem Gebiet</translation>
    </message>
    <message>
      <source>Contingents per affected area need protected areas, or receivers with their area in the field zone.</source>
      <translation>Kontingente je betroffenem Gebiet brauchen schutzbedürftige Gebiete oder Immissionsorte, deren Gebiet im Feld zone steht.</translation>
    </message>
    <message>
      <source>Contingents per plot and receiver</source>
      <translation>Kontingente je Teilfläche und Immissionsort</translation>
    </message>
    <message>
      <source>Contours and break lines, or spot heights. They are triangulated, with the lines kept as edges.</source>
      <translation>Höhenlinien und Bruchkanten oder Höhenpunkte. Sie werden zu Dreiecken vermascht; die Linien bleiben als Kanten erhalten.</translation>
    </message>
    <message>
      <source>Control value</source>
      <translation>Kontrollwert</translation>
    </message>
    <message>
      <source>Control value at night</source>
      <translation>Kontrollwert nachts</translation>
    </message>
    <message>
      <source>Control value by day</source>
      <translation>Kontrollwert tags</translation>
    </message>
    <message>
      <source>Control values</source>
      <translation>Kontrollwerte</translation>
    </message>
    <message>
      <source>Control values at the substitute receivers</source>
      <translation>Kontrollwerte an den Ersatzimmissionsorten</translation>
    </message>
    <message>
      <source>Coordinate system</source>
      <translation>Koordinatensystem</translation>
    </message>
    <message>
      <source>Coordinates</source>
      <translation>Koordinaten</translation>
    </message>
    <message>
      <source>Copies this variant, takes the measures in the copy, and calculates it.</source>
      <translation>Kopiert diese Variante, setzt die Maßnahmen in der Kopie um und berechnet sie.</translation>
    </message>
    <message>
      <source>Copy a similar entry, and change its key, its label and its figures. An entry with a built-in key replaces the built-in one. Say in the column origin where the figures come from.</source>
      <translation>Kopieren Sie einen ähnlichen Eintrag und ändern Sie Schlüssel (key), Bezeichnung und Werte. Ein Eintrag mit einem mitgelieferten Schlüssel ersetzt den mitgelieferten. Nennen Sie in der Spalte origin, woher die Werte stammen.</translation>
    </message>
    <message>
      <source>Copy this calculation</source>
      <translation>Diese Berechnung kopieren</translation>
    </message>
    <message>
      <source>Copy this variant</source>
      <translation>Diese Variante kopieren</translation>
    </message>
    <message>
      <source>Core area</source>
      <translation>Kerngebiet</translation>
    </message>
    <message>
      <source>Correction for the room, K_AL</source>
      <translation>Korrekturwert für den Raum, K_AL</translation>
    </message>
    <message>
      <source>Correction for the running time</source>
      <translation>Korrektur für die Einwirkzeit</translation>
    </message>
    <message>
      <source>Cost</source>
      <translation>Kosten</translation>
    </message>
    <message>
      <source>Cost of the plan</source>
      <translation>Kosten des Plans</translation>
    </message>
    <message>
      <source>Cost per square metre</source>
      <translation>Kosten je Quadratmeter</translation>
    </message>
    <message>
      <source>Count the limits of TA Lärm as commercial noise</source>
      <translation>Richtwerte der TA Lärm als Gewerbelärm ansetzen</translation>
    </message>
    <message>
      <source>Counted for each building, from 1.</source>
      <translation>Je Gebäude gezählt, ab 1.</translation>
    </message>
    <message>
      <source>Counts for each source beside its own sigma, and gives the quality of the forecast.</source>
      <translation>Gilt für jede Quelle neben ihrem eigenen sigma und ergibt die Qualität der Prognose.</translation>
    </message>
    <message>
      <source>Counts only distance, directivity and reflections: no screening, ground, air or Cmet.</source>
      <translation>Berücksichtigt nur Abstand, Richtwirkung und Reflexionen, nicht Abschirmung, Boden, Luft und Cmet.</translation>
    </message>
    <message>
      <source>Courtyard</source>
      <translation>Hinterhof</translation>
    </message>
    <message>
      <source>Create, copy, rename or delete a variant</source>
      <translation>Variante anlegen, kopieren, umbenennen oder löschen</translation>
    </message>
    <message>
      <source>Cube, high receiver</source>
      <translation>Würfel, hoher Immissionsort</translation>
    </message>
    <message>
      <source>Cube, low receiver</source>
      <translation>Würfel, niedriger Immissionsort</translation>
    </message>
    <message>
      <source>DGM, DTM, DEM, XYZ, ASCII grid, GeoTIFF, spot heights, DXF, terrain, elevation, tiles, import</source>
      <translation>DGM, DTM, DEM, XYZ, ASCII-Grid, GeoTIFF, Höhenpunkte, DXF, Gelände, Höhe, Kacheln, Import</translation>
    </message>
    <message>
      <source>DIN 18005 (supplement 1 of 1987)</source>
      <translation>DIN 18005 (Beiblatt 1 von 1987)</translation>
    </message>
    <message>
      <source>DIN 18005 (supplement 1 of 2023)</source>
      <translation>DIN 18005 (Beiblatt 1 von 2023)</translation>
    </message>
    <message>
      <source>DIN 18005 and Austria: takes the means of the periods, and under DIN 18005 the values for traffic.</source>
      <translation>DIN 18005 und Österreich: mittelt über die Zeiträume und verwendet nach DIN 18005 die Werte für Verkehr.</translation>
    </message>
    <message>
      <source>DIN 18005 has the orientation values for zoning plans, the 16. BImSchV the limits for new roads.</source>
      <translation>Die DIN 18005 nennt die Orientierungswerte für Bebauungspläne, die 16. BImSchV die Grenzwerte für neue Verkehrswege.</translation>
    </message>
    <message>
      <source>DIN 18005, supplement 1, from secondary sources</source>
      <translation>DIN 18005, Beiblatt 1, nach Sekundärquellen</translation>
    </message>
    <message>
      <source>DIN 4109 assumes the noise that plants may lawfully make, unless their rating levels are given.</source>
      <translation>Die DIN 4109 setzt den Lärm an, den Anlagen zulässigerweise machen dürfen, sofern ihre Beurteilungspegel nicht angegeben sind.</translation>
    </message>
    <message>
      <source>DIN 4109 {mark} derives the insulation of a façade from the relevant outdoor level: the sum of the kinds of noise, plus 3 dB. For bedrooms, a kind of noise counts with its night level plus 10 dB where that is higher. The values below are for dwellings, before the correction for the single room.</source>
      <translation>Die DIN 4109 {mark} leitet die Schalldämmung einer Fassade aus dem maßgeblichen Außenlärmpegel ab: der Summe der Lärmarten zuzüglich 3 dB. Für Schlafräume zählt eine Lärmart mit ihrem Nachtpegel zuzüglich 10 dB, wo dieser Wert höher ist. Die folgenden Werte gelten für Wohnungen, vor der Korrektur für den einzelnen Raum.</translation>
    </message>
    <message>
      <source>DIN 4109, sound insulation, noise level range, zoning plan, ventilation, map</source>
      <translation>DIN 4109, Schallschutz, Lärmpegelbereich, Bebauungsplan, Lüftung, Karte</translation>
    </message>
    <message>
      <source>DIN 4109, sound insulation, outdoor level, noise level range, façade, ventilation</source>
      <translation>DIN 4109, Schallschutz, maßgeblicher Außenlärmpegel, Lärmpegelbereich, Fassade, Lüftung</translation>
    </message>
    <message>
      <source>DIN 4109, stipulation, zoning plan, text, sound insulation</source>
      <translation>DIN 4109, Festsetzung, Bebauungsplan, Text, passiver Schallschutz</translation>
    </message>
    <message>
      <source>DIN 4109-1:2018-01 and DIN 4109-2:2018-01, Schallschutz im Hochbau</source>
      <translation>DIN 4109-1:2018-01 und DIN 4109-2:2018-01, Schallschutz im Hochbau</translation>
    </message>
    <message>
      <source>DIN 4109-2:2018 does so for the outdoor level only. Some authorities ask for a study without it.</source>
      <translation>Die DIN 4109-2:2018 tut das nur für den Außenlärmpegel. Manche Behörden verlangen eine Untersuchung ohne die Minderung.</translation>
    </message>
    <message>
      <source>DIN 4109:2018, from secondary sources</source>
      <translation>DIN 4109:2018, nach Sekundärquellen</translation>
    </message>
    <message>
      <source>DIN 4109:2018, with {rail} dB off railway noise. Bedrooms need ventilation over {night} dB(A) at night, and outdoor living areas need protection over {day} dB(A) by day.</source>
      <translation>DIN 4109:2018, mit {rail} dB Minderung für Schienenlärm. Schlafräume brauchen nachts über {night} dB(A) eine Lüftung, Außenwohnbereiche tags über {day} dB(A) Schutz.</translation>
    </message>
    <message>
      <source>DIN 45691, LEK, emission contingent, sector, zoning plan, optimiser</source>
      <translation>DIN 45691, LEK, Emissionskontingent, Lärmkontingent, Richtungssektor, Bebauungsplan, Optimierung</translation>
    </message>
    <message>
      <source>DIN 45691, LIK, immission contingent, raster</source>
      <translation>DIN 45691, LIK, Immissionskontingent, Raster</translation>
    </message>
    <message>
      <source>DIN 45691, permit, allowance, contingent, relevance</source>
      <translation>DIN 45691, Genehmigung, Nachweis, Kontingent, Relevanzgrenze</translation>
    </message>
    <message>
      <source>DIN 45691, stipulation, zoning plan, text, contingent</source>
      <translation>DIN 45691, Festsetzung, Bebauungsplan, Text, Kontingent</translation>
    </message>
    <message>
      <source>DIN EN 12354-4</source>
      <translation>DIN EN 12354-4</translation>
    </message>
    <message>
      <source>D_refl along the whole road. Empty: found from the buildings and walls on both sides.</source>
      <translation>D_refl für die ganze Straße. Leer: aus den Gebäuden und Wänden auf beiden Seiten ermittelt.</translation>
    </message>
    <message>
      <source>Data</source>
      <translation>Daten</translation>
    </message>
    <message>
      <source>Date</source>
      <translation>Datum</translation>
    </message>
    <message>
      <source>Dates of the rare events</source>
      <translation>Termine der seltenen Ereignisse</translation>
    </message>
    <message>
      <source>Dates of the rare events of other plants</source>
      <translation>Termine der seltenen Ereignisse anderer Anlagen</translation>
    </message>
    <message>
      <source>Day</source>
      <translation>Tag</translation>
    </message>
    <message>
      <source>Day and night</source>
      <translation>Tags und nachts</translation>
    </message>
    <message>
      <source>Day rated</source>
      <translation>Beurteilter Tag</translation>
    </message>
    <message>
      <source>Day {day}, night {night} dB(A)</source>
      <translation>Tag {day}, Nacht {night} dB(A)</translation>
    </message>
    <message>
      <source>Day-night level</source>
      <translation>Tag-Nacht-Pegel</translation>
    </message>
    <message>
      <source>Days</source>
      <translation>Tage</translation>
    </message>
    <message>
      <source>Decides in which octaves a surface is large enough to reflect.</source>
      <translation>Bestimmt, in welchen Oktaven eine Fläche groß genug ist, um zu reflektieren.</translation>
    </message>
    <message>
      <source>Decides only the surcharge for rest periods.</source>
      <translation>Entscheidet nur über den Ruhezeitenzuschlag.</translation>
    </message>
    <message>
      <source>Decides the absorption by the air.</source>
      <translation>Bestimmt die Luftabsorption.</translation>
    </message>
    <message>
      <source>Decides the limits. German long names and XPlanung codes are understood too.</source>
      <translation>Bestimmt die Richtwerte. Auch ausgeschriebene Namen und XPlanung-Codes werden verstanden.</translation>
    </message>
    <message>
      <source>Decides the rating times, the surcharge for rest periods and the limits.</source>
      <translation>Bestimmt die Beurteilungszeiten, den Ruhezeitenzuschlag und die Richtwerte.</translation>
    </message>
    <message>
      <source>Decides which sources run, and which hours are rest periods. Saturday is a workday.</source>
      <translation>Bestimmt, welche Quellen in Betrieb sind und welche Stunden Ruhezeiten sind. Der Samstag ist ein Werktag.</translation>
    </message>
    <message>
      <source>Deciding rule</source>
      <translation>Maßgebliche Regel</translation>
    </message>
    <message>
      <source>Deciding rule at night</source>
      <translation>Maßgebliche Regel nachts</translation>
    </message>
    <message>
      <source>Deciding rule by day</source>
      <translation>Maßgebliche Regel tags</translation>
    </message>
    <message>
      <source>Decimal sign of this language: .</source>
      <translation>Dezimalzeichen dieser Sprache: ,</translation>
    </message>
    <message>
      <source>Declares a business closed in the other period, for which it then needs no value.</source>
      <translation>Erklärt einen Betrieb im anderen Zeitraum für geschlossen; dafür braucht er dann keinen Wert.</translation>
    </message>
    <message>
      <source>Deduction for monitoring</source>
      <translation>Messabschlag</translation>
    </message>
    <message>
      <source>Deduction from R'w</source>
      <translation>Abschlag von R'w</translation>
    </message>
    <message>
      <source>Default building height [m]</source>
      <translation>Vorgabe für die Gebäudehöhe [m]</translation>
    </message>
    <message>
      <source>Delete</source>
      <translation>Löschen</translation>
    </message>
    <message>
      <source>Delete the calculation “{name}” with its settings and results?</source>
      <translation>Die Berechnung „{name}“ mit ihren Einstellungen und Ergebnissen löschen?</translation>
    </message>
    <message>
      <source>Delete the variant “{name}”? Features that belong to it alone are deleted with it: {count}.</source>
      <translation>Die Variante „{name}“ löschen? Objekte, die nur zu ihr gehören, werden mit gelöscht: {count}.</translation>
    </message>
    <message>
      <source>Dense foliage</source>
      <translation>Dichter Bewuchs</translation>
    </message>
    <message>
      <source>Description</source>
      <translation>Beschreibung</translation>
    </message>
    <message>
      <source>Description of the operation</source>
      <translation>Betriebsbeschreibung</translation>
    </message>
    <message>
      <source>Description of the site and its surroundings</source>
      <translation>Beschreibung des Standorts und seiner Umgebung</translation>
    </message>
    <message>
      <source>Detailed forecast (TA Lärm A.2.3) by {standard}</source>
      <translation>Detaillierte Prognose (Nr. A.2.3 TA Lärm) nach {standard}</translation>
    </message>
    <message>
      <source>Details of the project</source>
      <translation>Projektangaben</translation>
    </message>
    <message>
      <source>Detect</source>
      <translation>Automatisch erkennen</translation>
    </message>
    <message>
      <source>Deviation</source>
      <translation>Abweichung</translation>
    </message>
    <message>
      <source>Deviation of the total</source>
      <translation>Abweichung des Summenpegels</translation>
    </message>
    <message>
      <source>Deviations</source>
      <translation>Abweichungen</translation>
    </message>
    <message>
      <source>Deviations are calculated less expected A-weighted levels. This record is not a certificate.</source>
      <translation>Die Abweichungen sind berechnete A-Pegel abzüglich der Sollwerte. Dieses Protokoll ist kein Zertifikat.</translation>
    </message>
    <message>
      <source>Deviations from TEST-20</source>
      <translation>Abweichungen von den TEST-20</translation>
    </message>
    <message>
      <source>Diameter of the chimney mouth</source>
      <translation>Durchmesser der Schornsteinmündung</translation>
    </message>
    <message>
      <source>Difference</source>
      <translation>Differenz</translation>
    </message>
    <message>
      <source>Difference from the reference</source>
      <translation>Differenz zur Bezugsvariante</translation>
    </message>
    <message>
      <source>Difference from the reference at night</source>
      <translation>Differenz zur Bezugsvariante nachts</translation>
    </message>
    <message>
      <source>Difference from the reference by day</source>
      <translation>Differenz zur Bezugsvariante tags</translation>
    </message>
    <message>
      <source>Difference of noise maps</source>
      <translation>Differenz von Lärmkarten</translation>
    </message>
    <message>
      <source>Differences count from it. Empty: the common sources alone, or else the first variant.</source>
      <translation>Auf sie beziehen sich die Differenzen. Leer: die gemeinsamen Quellen allein, sonst die erste Variante.</translation>
    </message>
    <message>
      <source>Diffraction round the sides</source>
      <translation>Seitliche Beugung</translation>
    </message>
    <message>
      <source>Diffusivity term</source>
      <translation>Diffusitätsterm</translation>
    </message>
    <message>
      <source>Direct</source>
      <translation>Direkt</translation>
    </message>
    <message>
      <source>Direction</source>
      <translation>Richtung</translation>
    </message>
    <message>
      <source>Direction that it faces</source>
      <translation>Ausrichtung</translation>
    </message>
    <message>
      <source>Directions with additional contingents (annex A.2), as polygons or as a table.</source>
      <translation>Richtungen mit Zusatzkontingenten (Anhang A.2), als Polygone oder als Tabelle.</translation>
    </message>
    <message>
      <source>Directivity</source>
      <translation>Richtwirkung</translation>
    </message>
    <message>
      <source>Directivity correction</source>
      <translation>Richtwirkungskorrektur</translation>
    </message>
    <message>
      <source>Directivity from a table, {lowest} to {highest} dB, with its main axis at {azimuth}°.</source>
      <translation>Richtwirkung nach Tabelle, {lowest} bis {highest} dB, mit der Hauptachse bei {azimuth}°.</translation>
    </message>
    <message>
      <source>Directivity of a chimney with a mouth of {diameter} m and gas at {temperature} °C.</source>
      <translation>Richtwirkung eines Schornsteins mit {diameter} m Mündungsdurchmesser und {temperature} °C Abgastemperatur.</translation>
    </message>
    <message>
      <source>Directivity of the track</source>
      <translation>Richtwirkungsmaß des Gleises</translation>
    </message>
    <message>
      <source>Distance</source>
      <translation>Abstand</translation>
    </message>
    <message>
      <source>Distance along the line</source>
      <translation>Abstand entlang der Linie</translation>
    </message>
    <message>
      <source>Distance from the façade [m]</source>
      <translation>Abstand von der Fassade [m]</translation>
    </message>
    <message>
      <source>Distance of neighbouring zones [m]</source>
      <translation>Abstand benachbarter Widmungen [m]</translation>
    </message>
    <message>
      <source>Distance of the guide level</source>
      <translation>Abstand für den Anhaltswert</translation>
    </message>
    <message>
      <source>Distance that keeps the limit</source>
      <translation>Abstand, der den Richtwert einhält</translation>
    </message>
    <message>
      <source>Distance to the car park</source>
      <translation>Abstand zum Parkplatz</translation>
    </message>
    <message>
      <source>Distance to the plant</source>
      <translation>Abstand zur Anlage</translation>
    </message>
    <message>
      <source>Distance to the receiver</source>
      <translation>Abstand zum Immissionsort</translation>
    </message>
    <message>
      <source>Distant features that lie lower than the edge of the terrain in use are left out.</source>
      <translation>Weit entfernte Objekte, die tiefer liegen als der Rand des verwendeten Geländes, werden ausgelassen.</translation>
    </message>
    <message>
      <source>Do the businesses suit their plots and their neighbours?</source>
      <translation>Passen die Betriebe zu ihrer Widmung und zur Nachbarschaft?</translation>
    </message>
    <message>
      <source>Documents and references</source>
      <translation>Unterlagen und Literatur</translation>
    </message>
    <message>
      <source>Does the plant's traffic call for organisational measures?</source>
      <translation>Erfordert der Anlagenverkehr organisatorische Maßnahmen?</translation>
    </message>
    <message>
      <source>Does the project stay within the contingents of its site?</source>
      <translation>Hält das Vorhaben die Kontingente seines Grundstücks ein?</translation>
    </message>
    <message>
      <source>Does the traffic noise study of a zoning plan for housing. The buildings within the plan's boundary get receivers at their façades, which are rated for road and railway noise and by DIN 4109. A map without these buildings gives the noise level ranges, the stipulations and the XPlanGML.

It prints four sheets: the façade levels by day and at night, and the sound insulation of day rooms and of bedrooms. Of the maps at two heights the louder counts: set the second to the top storey that the plan allows. Walls count in every result.</source>
      <translation>Führt die Verkehrslärmuntersuchung eines Bebauungsplans für Wohnnutzung durch. Die Gebäude im Geltungsbereich erhalten Immissionsorte an ihren Fassaden, die für Straßen- und Schienenlärm und nach DIN 4109 beurteilt werden. Eine Karte ohne diese Gebäude ergibt die Lärmpegelbereiche, die Festsetzungen und die XPlanGML-Datei.

Gedruckt werden vier Blätter: die Fassadenpegel tags und nachts sowie der Schallschutz für Aufenthaltsräume und für Schlafräume. Von den Karten in zwei Höhen zählt die lautere: Setzen Sie die zweite auf das oberste Geschoss, das der Plan zulässt. Wände zählen in jedem Ergebnis.</translation>
    </message>
    <message>
      <source>Down</source>
      <translation>Abrunden</translation>
    </message>
    <message>
      <source>Downwind and unweighted. Empty if a source has no spectrum.</source>
      <translation>Bei Mitwind und unbewertet. Leer, wenn eine Quelle kein Spektrum hat.</translation>
    </message>
    <message>
      <source>Downwind level</source>
      <translation>Mitwindpegel</translation>
    </message>
    <message>
      <source>Draw</source>
      <translation>Zeichnen</translation>
    </message>
    <message>
      <source>Drawing the maps</source>
      <translation>Die Karten werden gezeichnet</translation>
    </message>
    <message>
      <source>Drawing the map…</source>
      <translation>Die Karte wird gezeichnet …</translation>
    </message>
    <message>
      <source>Drawn or imported</source>
      <translation>Gezeichnet oder importiert</translation>
    </message>
    <message>
      <source>Draws a site plan, a noise map or a contingent plan on A4 or A3, with title block, legend, scale bar, north arrow and coordinate frame, and exports it as PDF or PNG. The layers need no styles.

A noise map needs a grid: of levels, of differences or of conflicts. A contingent plan needs plots; give it the plots, sectors and receivers that “Noise contingents” wrote. Other layers are drawn if given.

A façade level map needs receivers at façades with their levels, and shows the field that you give as the band. A map of sound insulation needs its areas, and shows outer_day or outer_bed.

The layout is also added to the project, where you can change it. It shows copies of the layers, which are kept in a GeoPackage beside the exported file.</source>
      <translation>Zeichnet einen Lageplan, eine Lärmkarte oder einen Kontingentierungsplan auf A4 oder A3, mit Schriftfeld, Legende, Maßstabsleiste, Nordpfeil und Koordinatenrahmen, und exportiert das Blatt als PDF oder PNG. Die Layer brauchen keine Stile.

Eine Lärmkarte braucht ein Raster mit Pegeln, Differenzen oder Konflikten. Ein Kontingentierungsplan braucht Teilflächen; geben Sie die Teilflächen, Sektoren und Immissionsorte aus der „Geräuschkontingentierung“ an. Weitere Layer werden gezeichnet, wenn Sie sie angeben.

Eine Gebäudelärmkarte braucht Immissionsorte an Fassaden mit ihren Pegeln und zeigt das Feld, das Sie als Kanal angeben. Eine Karte des Schallschutzes braucht dessen Flächen und zeigt outer_day oder outer_bed.

Das Layout wird auch dem Projekt hinzugefügt, wo Sie es ändern können. Es zeigt Kopien der Layer, die in einem GeoPackage neben der exportierten Datei liegen.</translation>
    </message>
    <message>
      <source>Draws how far a car park that is used at night must keep from homes, so that doors and engines stay under the limit for peaks of TA Lärm. The distances are those of the Parkplatzlärmstudie, without screening.

Each car park with movements at night gets a buffer for WR, WA, MI and GE. With a zoning layer, it gets only the parts of the zones that lie too near. Receivers are tested against their own area type.

This tests the peaks alone. For the rating level, and behind a wall, calculate the levels at receivers.</source>
      <translation>Zeichnet, wie weit ein nachts genutzter Parkplatz von Wohnungen entfernt bleiben muss, damit Türen und Motoren den Spitzenpegel der TA Lärm einhalten. Die Abstände sind die der Parkplatzlärmstudie, ohne Abschirmung.

Jeder Parkplatz mit nächtlichen Bewegungen erhält einen Puffer für WR, WA, MI und GE. Mit einem Layer der Gebietsausweisung erhält er nur die Teile der Gebiete, die zu nah liegen. Immissionsorte werden nach ihrer eigenen Gebietsart geprüft.

Geprüft werden nur die Spitzenpegel. Für den Beurteilungspegel und hinter einer Wand berechnen Sie die Pegel an Immissionsorten.</translation>
    </message>
    <message>
      <source>Draws only its sources and obstacles. Left empty, it is the noise map's.</source>
      <translation>Zeichnet nur deren Quellen und Hindernisse. Ohne Angabe gilt die Variante der Lärmkarte.</translation>
    </message>
    <message>
      <source>Duration of one event</source>
      <translation>Dauer eines Vorgangs</translation>
    </message>
    <message>
      <source>Duration of the measured pass</source>
      <translation>Dauer der gemessenen Vorbeifahrt</translation>
    </message>
    <message>
      <source>E {east}, N {north}</source>
      <translation>E {east}, N {north}</translation>
    </message>
    <message>
      <source>Each gives a vertical noise map, which reads from its start to its end.</source>
      <translation>Jede ergibt eine Schnittlärmkarte, die von ihrem Anfang zu ihrem Ende verläuft.</translation>
    </message>
    <message>
      <source>Each level is that of the loudest single event, from its least favourable place.</source>
      <translation>Angegeben ist jeweils das lauteste Einzelereignis, von seiner ungünstigsten Stelle aus.</translation>
    </message>
    <message>
      <source>Each plot radiates its whole power from its area less a strip of 4 m along its edge. Sources and receivers are 4 m above level ground, and nothing screens. Method of propagation: {method}.</source>
      <translation>Jede Fläche strahlt ihre gesamte Schallleistung von der Fläche ab, die nach Abzug eines 4 m breiten Randstreifens bleibt. Quellen und Immissionsorte liegen 4 m über ebenem Gelände, ohne Abschirmung. Ausbreitungsrechnung: {method}.</translation>
    </message>
    <message>
      <source>Each receiver has two tables. The first leads from each source's sound power to its level at the receiver while it runs. Its terms are A-weighted over all octaves and all parts of the source: the directivity correction and the reflections add to the power, the others are deducted. The second gives the mean level in each partial time, and the rating level as the level while running plus the correction for the running time and the surcharges. The night is the rating time that is loudest at that receiver.</source>
      <translation>Zu jedem Immissionsort gehören zwei Tabellen. Die erste führt von der Schallleistung jeder Quelle zu ihrem Pegel am Immissionsort während des Betriebs. Ihre Terme sind A-bewertet über alle Oktaven und alle Teilquellen zusammengefasst: Richtwirkungskorrektur und Reflexionen werden zur Schallleistung addiert, die übrigen abgezogen. Die zweite nennt den Mittelungspegel in jeder Teilzeit und den Beurteilungspegel als Summe aus dem Pegel im Betrieb, der Korrektur für die Einwirkzeit und den Zuschlägen. Für die Nacht gilt die an diesem Immissionsort lauteste Beurteilungszeit.</translation>
    </message>
    <message>
      <source>Each receiver needs a name of its own, by which its levels are found.</source>
      <translation>Jeder Immissionsort braucht einen eigenen Namen, über den seine Pegel gefunden werden.</translation>
    </message>
    <message>
      <source>Each route is a line source. A vehicle that comes and goes along it makes two passes.</source>
      <translation>Jeder Fahrweg ist eine Linienquelle. Ein Fahrzeug, das auf ihm kommt und geht, zählt als zwei Fahrten.</translation>
    </message>
    <message>
      <source>East, north and elevation are read from the columns {numbers}.</source>
      <translation>Rechtswert, Hochwert und Höhe werden aus den Spalten {numbers} gelesen.</translation>
    </message>
    <message>
      <source>Easting</source>
      <translation>Rechtswert</translation>
    </message>
    <message>
      <source>Easting of the reference point</source>
      <translation>Rechtswert des Bezugspunkts</translation>
    </message>
    <message>
      <source>Edit for all variants</source>
      <translation>Änderung für alle Varianten</translation>
    </message>
    <message>
      <source>Edit for one variant</source>
      <translation>Änderung für eine Variante</translation>
    </message>
    <message>
      <source>Edition</source>
      <translation>Ausgabe der Norm</translation>
    </message>
    <message>
      <source>Edition of ISO 9613-2</source>
      <translation>Ausgabe der ISO 9613-2</translation>
    </message>
    <message>
      <source>Edits hold for</source>
      <translation>Ändern für</translation>
    </message>
    <message>
      <source>Effect of the whole screen</source>
      <translation>Wirkung des ganzen Schirms</translation>
    </message>
    <message>
      <source>Effective insulation</source>
      <translation>Wirksames Schalldämm-Maß</translation>
    </message>
    <message>
      <source>Effective size (ISO 9613-2:2024, eq. 26 and 27)</source>
      <translation>Wirksame Größe (ISO 9613-2:2024, Gl. 26 und 27)</translation>
    </message>
    <message>
      <source>Element</source>
      <translation>Bauteil</translation>
    </message>
    <message>
      <source>Elevation</source>
      <translation>Absolute Höhe</translation>
    </message>
    <message>
      <source>Elevation of the ground</source>
      <translation>Geländehöhe</translation>
    </message>
    <message>
      <source>Elevation of the roof</source>
      <translation>Absolute Höhe des Dachs</translation>
    </message>
    <message>
      <source>Emission</source>
      <translation>Emission</translation>
    </message>
    <message>
      <source>Emission contingent at night</source>
      <translation>Emissionskontingent nachts</translation>
    </message>
    <message>
      <source>Emission contingent by day</source>
      <translation>Emissionskontingent tags</translation>
    </message>
    <message>
      <source>Emission contingent per square metre</source>
      <translation>Emissionskontingent je Quadratmeter</translation>
    </message>
    <message>
      <source>Emission contingents</source>
      <translation>Emissionskontingente</translation>
    </message>
    <message>
      <source>Emission contingents in dB(A)/m²</source>
      <translation>Emissionskontingente in dB(A)/m²</translation>
    </message>
    <message>
      <source>Emission contingents towards single areas</source>
      <translation>Emissionskontingente gegenüber einzelnen Gebieten</translation>
    </message>
    <message>
      <source>Emission of railways (Schall 03)</source>
      <translation>Emission von Schienenwegen (Schall 03)</translation>
    </message>
    <message>
      <source>Emission of the tracks</source>
      <translation>Emission der Gleise</translation>
    </message>
    <message>
      <source>Emission test</source>
      <translation>Emissionsprüfung</translation>
    </message>
    <message>
      <source>Emission test: {verdict}</source>
      <translation>Emissionsprüfung: {verdict}</translation>
    </message>
    <message>
      <source>Empirical value from another noise study, not backed by a publication</source>
      <translation>Erfahrungswert aus einem anderen Schallgutachten, ohne Beleg in der Fachliteratur</translation>
    </message>
    <message>
      <source>Empty if the source does not run then, or if nothing is left for it.</source>
      <translation>Leer, wenn die Quelle dann nicht in Betrieb ist oder für sie nichts übrig bleibt.</translation>
    </message>
    <message>
      <source>Empty only if the whole plan has no contingents for this period.</source>
      <translation>Nur leer, wenn der ganze Plan für diesen Zeitraum keine Kontingente hat.</translation>
    </message>
    <message>
      <source>Empty takes the first receiver.</source>
      <translation>Leer: der erste Immissionsort.</translation>
    </message>
    <message>
      <source>Empty: only the common sources.</source>
      <translation>Leer: nur die gemeinsamen Quellen.</translation>
    </message>
    <message>
      <source>Empty: only the tracks and trains that name no variant.</source>
      <translation>Leer: nur die Gleise und Züge, die keine Variante nennen.</translation>
    </message>
    <message>
      <source>Empty: that of cars.</source>
      <translation>Leer: die der Pkw.</translation>
    </message>
    <message>
      <source>Empty: that of the area type, moved as far as lim_day moves.</source>
      <translation>Leer: der Wert der Gebietsart, so weit verschoben wie lim_day.</translation>
    </message>
    <message>
      <source>Empty: that of the day.</source>
      <translation>Leer: die des Tages.</translation>
    </message>
    <message>
      <source>Empty: that of the finest tile.</source>
      <translation>Leer: die der feinsten Kachel.</translation>
    </message>
    <message>
      <source>Empty: that of the hall.</source>
      <translation>Leer: der Wert der Halle.</translation>
    </message>
    <message>
      <source>Empty: the same as that of the sound power.</source>
      <translation>Leer: dieselbe wie bei der Schallleistung.</translation>
    </message>
    <message>
      <source>Empty: the sheet with the most known headings.</source>
      <translation>Leer: das Tabellenblatt mit den meisten bekannten Überschriften.</translation>
    </message>
    <message>
      <source>Empty: the usual one from the catalogue.</source>
      <translation>Leer: die übliche Dauer aus dem Katalog.</translation>
    </message>
    <message>
      <source>Empty: the whole side.</source>
      <translation>Leer: die ganze Seite.</translation>
    </message>
    <message>
      <source>Enclosure</source>
      <translation>Einhausung</translation>
    </message>
    <message>
      <source>Enclosures</source>
      <translation>Einhausungen</translation>
    </message>
    <message>
      <source>End</source>
      <translation>Ende</translation>
    </message>
    <message>
      <source>End angle</source>
      <translation>Endwinkel</translation>
    </message>
    <message>
      <source>Energetic subtraction</source>
      <translation>Energetische Subtraktion</translation>
    </message>
    <message>
      <source>Energetic sum of noise maps</source>
      <translation>Energetische Summe von Lärmkarten</translation>
    </message>
    <message>
      <source>Enter at least four frequencies of 0 or more, such as 10; 20; 30; 40.</source>
      <translation>Geben Sie mindestens vier Häufigkeiten von 0 oder mehr ein, etwa 10; 20; 30; 40.</translation>
    </message>
    <message>
      <source>Enter the dates to have them counted.</source>
      <translation>Geben Sie die Termine an, um sie zählen zu lassen.</translation>
    </message>
    <message>
      <source>Enter the levels of at least three adjacent third octaves, such as 40; 46; 41.</source>
      <translation>Geben Sie die Pegel von mindestens drei benachbarten Terzen ein, etwa 40; 46; 41.</translation>
    </message>
    <message>
      <source>Error</source>
      <translation>Fehler</translation>
    </message>
    <message>
      <source>Errors: {errors}. Warnings: {warnings}.</source>
      <translation>Fehler: {errors}. Warnungen: {warnings}.</translation>
    </message>
    <message>
      <source>Estimated time left: about {hours} h.</source>
      <translation>Geschätzte Restzeit: etwa {hours} h.</translation>
    </message>
    <message>
      <source>Estimated time left: about {minutes} min.</source>
      <translation>Geschätzte Restzeit: etwa {minutes} min.</translation>
    </message>
    <message>
      <source>Estimated time left: about {seconds} s.</source>
      <translation>Geschätzte Restzeit: etwa {seconds} s.</translation>
    </message>
    <message>
      <source>Estimates</source>
      <translation>Abschätzungen</translation>
    </message>
    <message>
      <source>Even with this proposal, these receivers do not comply: {names}.</source>
      <translation>Auch mit diesem Vorschlag werden die Anforderungen an diesen Immissionsorten nicht eingehalten: {names}.</translation>
    </message>
    <message>
      <source>Evening</source>
      <translation>Abend</translation>
    </message>
    <message>
      <source>Event</source>
      <translation>Vorgang</translation>
    </message>
    <message>
      <source>Events and plant</source>
      <translation>Einzelvorgänge und Anlagen</translation>
    </message>
    <message>
      <source>Events on an area</source>
      <translation>Einzelvorgänge auf einer Fläche</translation>
    </message>
    <message>
      <source>Events that are counted start from the power of one event, averaged over an hour. Plant that runs for a time has its power while it runs; its running time counts in the rating.</source>
      <translation>Gezählte Vorgänge gehen von der Schallleistung eines Vorgangs aus, gemittelt über eine Stunde. Aggregate haben ihre Schallleistung im Betrieb; ihre Einwirkzeit geht in die Beurteilung ein.</translation>
    </message>
    <message>
      <source>Every cell was calculated in full.</source>
      <translation>Jede Zelle wurde vollständig berechnet.</translation>
    </message>
    <message>
      <source>Every day</source>
      <translation>Täglich</translation>
    </message>
    <message>
      <source>Every height is a multiple of it.</source>
      <translation>Jede Höhe ist ein Vielfaches davon.</translation>
    </message>
    <message>
      <source>Every source belongs to a variant. Choose one of these: {names}.</source>
      <translation>Jede Quelle gehört zu einer Variante. Wählen Sie eine von diesen: {names}.</translation>
    </message>
    <message>
      <source>Every source gets an adjustment of {value} dB.</source>
      <translation>Jede Quelle erhält einen Anpassungswert von {value} dB.</translation>
    </message>
    <message>
      <source>Every variant has sources that the base case lacks, so that alone is no whole operation.</source>
      <translation>Jede Variante hat Quellen, die dem Grundfall fehlen; er allein ist daher kein vollständiger Betrieb.</translation>
    </message>
    <message>
      <source>Example: a commercial estate beside a village</source>
      <translation>Beispiel: ein Gewerbegebiet am Dorfrand</translation>
    </message>
    <message>
      <source>Example: housing beside a road and a railway</source>
      <translation>Beispiel: Wohnen an Straße und Bahn</translation>
    </message>
    <message>
      <source>Exceeded</source>
      <translation>Überschritten</translation>
    </message>
    <message>
      <source>Exceeded at night</source>
      <translation>Nachts überschritten</translation>
    </message>
    <message>
      <source>Exceeded by day</source>
      <translation>Tags überschritten</translation>
    </message>
    <message>
      <source>Exceeded, but the hours of use are not to be curbed</source>
      <translation>Überschritten, doch Betriebszeiten sollen nicht festgesetzt werden</translation>
    </message>
    <message>
      <source>Excess</source>
      <translation>Überschreitung</translation>
    </message>
    <message>
      <source>Excess at midday</source>
      <translation>Überschreitung mittags</translation>
    </message>
    <message>
      <source>Excess at night</source>
      <translation>Überschreitung nachts</translation>
    </message>
    <message>
      <source>Excess at the worst receiver [dB]</source>
      <translation>Überschreitung am ungünstigsten Immissionsort [dB]</translation>
    </message>
    <message>
      <source>Excess by day</source>
      <translation>Überschreitung tags</translation>
    </message>
    <message>
      <source>Excess in the evening</source>
      <translation>Überschreitung abends</translation>
    </message>
    <message>
      <source>Excess in the morning</source>
      <translation>Überschreitung morgens</translation>
    </message>
    <message>
      <source>Existing building</source>
      <translation>Bestehendes Gebäude</translation>
    </message>
    <message>
      <source>Expected level</source>
      <translation>Sollwert</translation>
    </message>
    <message>
      <source>Expert</source>
      <translation>Erweitert</translation>
    </message>
    <message>
      <source>Expert report</source>
      <translation>Gutachten</translation>
    </message>
    <message>
      <source>Explain this point</source>
      <translation>Diesen Punkt erklären</translation>
    </message>
    <message>
      <source>Export noise stipulations as XPlanGML</source>
      <translation>Festsetzungen zum Lärm als XPlanGML exportieren</translation>
    </message>
    <message>
      <source>Export the tables</source>
      <translation>Tabellen exportieren</translation>
    </message>
    <message>
      <source>Exposure level of one pass</source>
      <translation>Schallereignispegel einer Vorbeifahrt</translation>
    </message>
    <message>
      <source>Extent</source>
      <translation>Ausdehnung</translation>
    </message>
    <message>
      <source>Extent; left empty, it fits the model</source>
      <translation>Ausdehnung; leer passt sie zum Modell</translation>
    </message>
    <message>
      <source>Faces</source>
      <translation>Fassade</translation>
    </message>
    <message>
      <source>Facility</source>
      <translation>Anlage</translation>
    </message>
    <message>
      <source>Facility or plan</source>
      <translation>Anlage oder Plan</translation>
    </message>
    <message>
      <source>Facing</source>
      <translation>Oberfläche der Wand</translation>
    </message>
    <message>
      <source>Facing on the left</source>
      <translation>Oberfläche links</translation>
    </message>
    <message>
      <source>Facing on the right</source>
      <translation>Oberfläche rechts</translation>
    </message>
    <message>
      <source>Failed</source>
      <translation>Nicht bestanden</translation>
    </message>
    <message>
      <source>Far from the receivers it runs outside the terrain. There the ground takes the nearest elevation and has no gradient. Extend the terrain if it matters.</source>
      <translation>Der Verkehrsweg verläuft fern der Immissionsorte außerhalb des Geländes. Dort erhält der Boden die nächstgelegene Höhe und keine Längsneigung. Erweitern Sie das Gelände, wenn es darauf ankommt.</translation>
    </message>
    <message>
      <source>Far side: development</source>
      <translation>Abgewandte Seite: Bebauung</translation>
    </message>
    <message>
      <source>Far side: outdoor level at the front [dB(A)]</source>
      <translation>Abgewandte Seite: Außenlärmpegel an der Vorderseite [dB(A)]</translation>
    </message>
    <message>
      <source>Façade level map</source>
      <translation>Gebäudelärmkarte</translation>
    </message>
    <message>
      <source>Façade levels</source>
      <translation>Fassadenpegel</translation>
    </message>
    <message>
      <source>Façade levels at night</source>
      <translation>Fassadenpegel nachts</translation>
    </message>
    <message>
      <source>Façade levels by day</source>
      <translation>Fassadenpegel tags</translation>
    </message>
    <message>
      <source>Façade levels: {name}</source>
      <translation>Fassadenpegel: {name}</translation>
    </message>
    <message>
      <source>Façade of a house</source>
      <translation>Gebäudefassade</translation>
    </message>
    <message>
      <source>Façade point</source>
      <translation>Fassadenpunkt</translation>
    </message>
    <message>
      <source>Façade points with levels</source>
      <translation>Fassadenpunkte mit Pegeln</translation>
    </message>
    <message>
      <source>Façade points with the rating levels of each kind of noise, as the traffic levels have them.</source>
      <translation>Fassadenpunkte mit den Beurteilungspegeln jeder Lärmart, wie sie die Verkehrslärmpegel enthalten.</translation>
    </message>
    <message>
      <source>Façade: area of the window [m²]</source>
      <translation>Fassade: Fensterfläche [m²]</translation>
    </message>
    <message>
      <source>Façade: floor area of the room [m²]</source>
      <translation>Fassade: Grundfläche des Raums [m²]</translation>
    </message>
    <message>
      <source>Façade: parts [m²: dB]</source>
      <translation>Fassade: Bauteile [m²: dB]</translation>
    </message>
    <message>
      <source>Façade: required Rw [dB]</source>
      <translation>Fassade: erforderliches Rw [dB]</translation>
    </message>
    <message>
      <source>Feature id</source>
      <translation>Objekt-ID</translation>
    </message>
    <message>
      <source>Feature id of the building</source>
      <translation>Objekt-ID des Gebäudes</translation>
    </message>
    <message>
      <source>Feature id of the receiver</source>
      <translation>Objekt-ID des Immissionsorts</translation>
    </message>
    <message>
      <source>Feature id of the source</source>
      <translation>Objekt-ID der Quelle</translation>
    </message>
    <message>
      <source>Features left out because they lie underground or are no buildings: {count}.</source>
      <translation>Ausgelassene Objekte, die unterirdisch liegen oder keine Gebäude sind: {count}.</translation>
    </message>
    <message>
      <source>Features of an earlier run that “{algorithm}” has replaced: {count}.</source>
      <translation>Objekte eines früheren Laufs, die „{algorithm}“ ersetzt hat: {count}.</translation>
    </message>
    <message>
      <source>Features of this layer where the two disagree: {count}.</source>
      <translation>Objekte dieses Layers, bei denen sich beide widersprechen: {count}.</translation>
    </message>
    <message>
      <source>Features with an assumed speed: {count}. 100 km/h is about 6 dB louder than 50, so check them.</source>
      <translation>Objekte mit angenommener Geschwindigkeit: {count}. 100 km/h sind etwa 6 dB lauter als 50; prüfen Sie sie deshalb.</translation>
    </message>
    <message>
      <source>Features without a count: {count} ({names}). Fill in their dtv, or delete them, before calculating.</source>
      <translation>Objekte ohne Verkehrsstärke: {count} ({names}). Füllen Sie vor der Berechnung ihr Feld dtv aus, oder löschen Sie sie.</translation>
    </message>
    <message>
      <source>Fetch buildings and terrain under “Import”, or draw them. Then add what is heard under “Sources”.</source>
      <translation>Holen Sie Gebäude und Gelände unter „Importieren“, oder zeichnen Sie sie. Fügen Sie dann unter „Quellen“ hinzu, was zu hören ist.</translation>
    </message>
    <message>
      <source>Fewer events at night, in per cent</source>
      <translation>Weniger Vorgänge in der Nacht, in Prozent</translation>
    </message>
    <message>
      <source>Fewer events by day, in per cent</source>
      <translation>Weniger Vorgänge am Tag, in Prozent</translation>
    </message>
    <message>
      <source>Field</source>
      <translation>Feld</translation>
    </message>
    <message>
      <source>Field with the level</source>
      <translation>Feld mit dem Pegel</translation>
    </message>
    <message>
      <source>Fields with the list's own headings for them, such as: lw=Pegel; height=Mündung</source>
      <translation>Felder mit den Überschriften, die sie in der Liste haben, etwa: lw=Pegel; height=Mündung</translation>
    </message>
    <message>
      <source>Fields: {names}.</source>
      <translation>Felder: {names}.</translation>
    </message>
    <message>
      <source>Figure {number}: {title}</source>
      <translation>Abbildung {number}: {title}</translation>
    </message>
    <message>
      <source>File</source>
      <translation>Datei</translation>
    </message>
    <message>
      <source>Files that are surface models by their names are left out: {count}, such as {file}.</source>
      <translation>Dateien, die dem Namen nach Oberflächenmodelle sind, werden ausgelassen: {count}, etwa {file}.</translation>
    </message>
    <message>
      <source>Files that name no CRS are taken to be in {crs}, where they meet the area needed.</source>
      <translation>Für Dateien ohne KBS wird {crs} angenommen; darin treffen sie das benötigte Gebiet.</translation>
    </message>
    <message>
      <source>Fill either this or the sound power.</source>
      <translation>Füllen Sie entweder dieses Feld oder den Schallleistungspegel aus.</translation>
    </message>
    <message>
      <source>Fill in both from_deg and to_deg, or draw the sector as one wedge from its reference point.</source>
      <translation>Füllen Sie from_deg und to_deg beide aus oder zeichnen Sie den Sektor als einen Keil ab seinem Bezugspunkt.</translation>
    </message>
    <message>
      <source>Fill in either l_aeq, measured in the room, or l_loud for an estimate.</source>
      <translation>Füllen Sie entweder l_aeq aus, im Raum gemessen, oder l_loud für eine Abschätzung.</translation>
    </message>
    <message>
      <source>Filled lim_day and lim_night count for the traffic too. Empty those of a plant.</source>
      <translation>Ausgefüllte lim_day und lim_night gelten auch für den Verkehr. Leeren Sie die Werte, die für eine Anlage gelten.</translation>
    </message>
    <message>
      <source>Filled where Noise Planner wrote the feature. It is replaced when its origin is calculated again.</source>
      <translation>Ausgefüllt, wo Noise Planner das Objekt geschrieben hat. Es wird ersetzt, wenn sein Ursprung neu berechnet wird.</translation>
    </message>
    <message>
      <source>Findings</source>
      <translation>Befunde</translation>
    </message>
    <message>
      <source>Finds how loud the chosen sources may be so that every receiver stays a margin under its limit, in every period: the figure for a tender or a permit condition. They are never louder than the rules pass, given each receiver's prior load and background level.

The chosen sources may have these powers all at once. Their hours, spectra and surcharges are kept, and the powers are rounded down to 0.1 dB. The limits for peaks are not part of the answer.</source>
      <translation>Ermittelt, wie laut die gewählten Quellen sein dürfen, damit jeder Immissionsort in jedem Zeitraum um einen Abstand unter seinem Richtwert bleibt: der Wert für eine Ausschreibung oder eine Auflage. Sie sind nie lauter, als das Regelwerk bei der Vorbelastung und dem Grundgeräuschpegel jedes Immissionsorts zulässt.

Die gewählten Quellen dürfen diese Schallleistungen alle zugleich haben. Ihre Betriebszeiten, Spektren und Zuschläge bleiben erhalten; die Schallleistungspegel werden auf 0,1 dB abgerundet. Die Richtwerte für Geräuschspitzen gehen nicht in das Ergebnis ein.</translation>
    </message>
    <message>
      <source>Finds the contingents and sectors by DIN 45691, words the stipulations and prints the plan. QGIS's own algorithms pick out the receivers that limit the contingents and export the tables.

Give the plots, and receivers or protected areas with their area_type.</source>
      <translation>Ermittelt die Kontingente und Sektoren nach DIN 45691, formuliert die Festsetzungen und druckt den Plan. Algorithmen von QGIS suchen die Immissionsorte heraus, die die Kontingente begrenzen, und exportieren die Tabellen.

Geben Sie die Teilflächen an sowie Immissionsorte oder schutzbedürftige Gebiete mit ihrer Gebietsart (area_type).</translation>
    </message>
    <message>
      <source>Finds the highest emission contingents by DIN 45691, in whole decibels by day and night, that keep the planning value at every receiver and everywhere in every protected area. Plots and receivers are enough.

A plot's filled lek_day or lek_night is kept; the empty ones are chosen within min_day, max_day, min_night and max_night. The planning value is the limit of the area_type, or lim_day and lim_night, less the prior load from pre_day, pre_night and neighbouring plans, or less a flat margin.

What is left at farther receivers becomes the additional contingents of sectors, which are proposed unless you give your own. An addition holds for its whole sector, so cover every side that has or may get homes.

The log says whether the optimum is proven and which receivers limit it, and gives legal hints.</source>
      <translation>Ermittelt nach DIN 45691 die höchsten Emissionskontingente, in ganzen Dezibel für Tag und Nacht, die den Planwert an jedem Immissionsort und überall in jedem schutzbedürftigen Gebiet einhalten. Teilflächen und Immissionsorte genügen.

Ist lek_day oder lek_night einer Teilfläche ausgefüllt, bleibt der Wert erhalten; leere werden innerhalb von min_day, max_day, min_night und max_night bestimmt. Der Planwert ist der Richtwert der Gebietsart (area_type) oder lim_day und lim_night, abzüglich der Vorbelastung aus pre_day, pre_night und benachbarten Plänen oder abzüglich eines pauschalen Abstands.

Was an entfernteren Immissionsorten übrig bleibt, wird zu Zusatzkontingenten für Richtungssektoren. Diese werden vorgeschlagen, sofern Sie keine eigenen angeben. Ein Zusatzkontingent gilt für seinen ganzen Sektor; erfassen Sie deshalb jede Seite, auf der Wohnungen stehen oder entstehen können.

Das Protokoll sagt, ob das Optimum nachgewiesen ist und welche Immissionsorte es begrenzen, und gibt rechtliche Hinweise.</translation>
    </message>
    <message>
      <source>Finds the least wall area with which every receiver passes, peaks included, for the noise of a plant or of roads and railways. Draw the lines on which a wall could stand, and give each its greatest height in h_max. The output is the segments that are needed, with their heights; it can be used as walls.

The result is confirmed by the full calculation, reflections included, and no single segment can be a step lower. The log says whether it is proven to be the least.

If no wall is enough, the log names the receivers that remain, and why. They are then brought to within 0.5 dB of the best that the candidates can do. The curve shows what smaller walls would leave.</source>
      <translation>Findet die kleinste Wandfläche, mit der jeder Immissionsort die Richtwerte einhält, auch für Spitzenpegel, für den Lärm einer Anlage oder von Straßen und Schienenwegen. Zeichnen Sie die Linien, auf denen eine Wand stehen könnte, und geben Sie jeder in h_max ihre größte Höhe. Die Ausgabe sind die nötigen Abschnitte mit ihren Höhen; sie lässt sich als Wände verwenden.

Das Ergebnis wird durch die vollständige Berechnung samt Reflexionen bestätigt, und kein einzelner Abschnitt kann eine Stufe niedriger sein. Das Protokoll sagt, ob es nachweislich das kleinste ist.

Genügt keine Wand, nennt das Protokoll die verbleibenden Immissionsorte und den Grund. Sie werden dann bis auf 0,5 dB an das Beste herangeführt, was die möglichen Wände leisten. Die Kurve zeigt, was kleinere Wände übrig ließen.</translation>
    </message>
    <message>
      <source>Fits the walls of halls to uneven ground. The model remembers the file for later updates.</source>
      <translation>Passt die Wände von Hallen an unebenen Boden an. Das Modell merkt sich die Datei für spätere Aktualisierungen.</translation>
    </message>
    <message>
      <source>Folder for the maps</source>
      <translation>Ordner für die Karten</translation>
    </message>
    <message>
      <source>Folder of own catalogues</source>
      <translation>Ordner der eigenen Kataloge</translation>
    </message>
    <message>
      <source>Folder of tiles</source>
      <translation>Ordner mit Kacheln</translation>
    </message>
    <message>
      <source>Folder with your own catalogues</source>
      <translation>Ordner mit eigenen Katalogen</translation>
    </message>
    <message>
      <source>Foliage</source>
      <translation>Bewuchs</translation>
    </message>
    <message>
      <source>Foliage, industrial sites and housing</source>
      <translation>Bewuchs, Industriegelände und Bebauung</translation>
    </message>
    <message>
      <source>Following the edits</source>
      <translation>Änderungen werden nachgerechnet</translation>
    </message>
    <message>
      <source>Football: the spectators. Tennis: the courts, or a serving point's rank. People: those who are heard at the same time.</source>
      <translation>Fußball: die Zuschauer. Tennis: die Plätze oder der Rang eines Aufschlagpunkts. Personen: die gleichzeitig hörbaren.</translation>
    </message>
    <message>
      <source>Footprints</source>
      <translation>Grundrisse</translation>
    </message>
    <message>
      <source>Footprints of loud rooms. They must also be among the buildings of the calculation.</source>
      <translation>Grundrisse lauter Räume. Sie müssen auch unter den Gebäuden der Berechnung sein.</translation>
    </message>
    <message>
      <source>Footprints with the height or elevation of a flat roof. They screen and reflect.</source>
      <translation>Grundrisse mit der Höhe oder absoluten Höhe eines Flachdachs. Sie schirmen ab und reflektieren.</translation>
    </message>
    <message>
      <source>For a CSV file that is not in Unicode.</source>
      <translation>Für eine CSV-Datei, die nicht in Unicode vorliegt.</translation>
    </message>
    <message>
      <source>For a layer that has its own name for this field: {label}.</source>
      <translation>Für einen Layer, in dem dieses Feld anders heißt: {label}.</translation>
    </message>
    <message>
      <source>For a level measured round a machine; fill in all three sizes.</source>
      <translation>Für einen rund um eine Maschine gemessenen Pegel; füllen Sie alle drei Abmessungen aus.</translation>
    </message>
    <message>
      <source>For a line or an area, the distance that gives its divergence.</source>
      <translation>Bei einer Linie oder Fläche der Abstand, der ihre geometrische Ausbreitung ergibt.</translation>
    </message>
    <message>
      <source>For a plan with additions per receiver (annex A.3).</source>
      <translation>Für einen Plan mit Zusatzkontingenten je Immissionsort (Anhang A.3).</translation>
    </message>
    <message>
      <source>For a rare event, 70 dB by day and 55 dB at night take the place of lim_day and lim_night here: {names}. To test against a lower value that the authority has set, run it as an ordinary rating.</source>
      <translation>Bei einem seltenen Ereignis treten hier 70 dB tags und 55 dB nachts an die Stelle von lim_day und lim_night: {names}. Um gegen einen niedrigeren, von der Behörde festgelegten Wert zu prüfen, rechnen Sie eine gewöhnliche Beurteilung.</translation>
    </message>
    <message>
      <source>For a rough forecast. Yes: the shell radiates 5 dB more (TA Lärm A.2.4.2).</source>
      <translation>Für eine überschlägige Prognose. Ja: Die Außenhaut strahlt 5 dB mehr ab (Nr. A.2.4.2 TA Lärm).</translation>
    </message>
    <message>
      <source>For a vehicle of your own; replaces the catalogue's value.</source>
      <translation>Für ein eigenes Fahrzeug; ersetzt den Katalogwert.</translation>
    </message>
    <message>
      <source>For an estimate from the level in the loud room.</source>
      <translation>Für eine Abschätzung aus dem Pegel im lauten Raum.</translation>
    </message>
    <message>
      <source>For both directions together, such as B 115 = 6500; Bahnhofstraße = 1200. A value of the tag highway, such as residential, stands for all such roads.</source>
      <translation>Für beide Richtungen zusammen, etwa B 115 = 6500; Bahnhofstraße = 1200. Ein Wert des Schlüssels highway, etwa residential, steht für alle solchen Straßen.</translation>
    </message>
    <message>
      <source>For broadband noise, ISO 9613-2 estimates the accuracy of the downwind level at ±3 dB up to 1000 m, and at ±1 dB within 100 m where source and receiver are on average 5 to 30 m high. The estimate leaves out screening and reflection, and the uncertainty of the sound power levels.</source>
      <translation>Für breitbandige Geräusche schätzt die ISO 9613-2 die Genauigkeit des Mitwindpegels auf ±3 dB bis 1000 m Abstand und auf ±1 dB bis 100 m, wenn Quelle und Immissionsort im Mittel 5 bis 30 m hoch liegen. Abschirmung und Reflexion sowie die Unsicherheit der Schallleistungspegel sind in dieser Schätzung nicht enthalten.</translation>
    </message>
    <message>
      <source>For buildings with neither a height nor storeys.</source>
      <translation>Für Gebäude ohne Höhe und Geschosszahl.</translation>
    </message>
    <message>
      <source>For buildings with no height, elevation or Z. If it is not set, such a building is an error.</source>
      <translation>Für Gebäude ohne Höhe, absolute Höhe und Z-Wert. Ohne Angabe ist ein solches Gebäude ein Fehler.</translation>
    </message>
    <message>
      <source>For day and night together. When it runs out, the best plan found is given with its gap.</source>
      <translation>Für Tag und Nacht zusammen. Läuft es ab, wird die beste gefundene Lösung mit ihrem möglichen Abstand zum Optimum ausgegeben.</translation>
    </message>
    <message>
      <source>For dwellings, before the correction for the single room. Over 80 dB(A) the authority decides.</source>
      <translation>Für Wohnungen, vor der Korrektur für den einzelnen Raum. Über 80 dB(A) entscheidet die Behörde.</translation>
    </message>
    <message>
      <source>For each choice among the measures. After it, the best found so far is taken.</source>
      <translation>Für jede Auswahl unter den Maßnahmen. Danach gilt die bis dahin beste.</translation>
    </message>
    <message>
      <source>For each part its area and its Rw or its key in the catalogue, such as 8: 49; 2: glass_4_16_4.</source>
      <translation>Für jedes Bauteil seine Fläche und sein Rw oder sein Schlüssel im Katalog, etwa 8: 49; 2: glass_4_16_4.</translation>
    </message>
    <message>
      <source>For each receiver (annex A.3)</source>
      <translation>Für einzelne Immissionsorte (Anhang A.3)</translation>
    </message>
    <message>
      <source>For impulsive noise; usually 0, 3 or 6, or a measured value.</source>
      <translation>Für impulshaltige Geräusche; meist 0, 3 oder 6 oder ein Messwert.</translation>
    </message>
    <message>
      <source>For low frequencies (TA Lärm 7.3).</source>
      <translation>Für tieffrequente Geräusche (Nr. 7.3 TA Lärm).</translation>
    </message>
    <message>
      <source>For plant that is turned down between 22 and 6 h.</source>
      <translation>Für Anlagen, die zwischen 22 und 6 Uhr gedrosselt laufen.</translation>
    </message>
    <message>
      <source>For roads whose limit the data do not give. Motorways get 130 km/h.</source>
      <translation>Für Straßen, deren Höchstgeschwindigkeit nicht in den Daten steht. Autobahnen erhalten 130 km/h.</translation>
    </message>
    <message>
      <source>For rooms, the outdoor level that applies; else the traffic level that is exceeded.</source>
      <translation>Bei Räumen der geltende Außenlärmpegel, sonst der überschrittene Verkehrslärmpegel.</translation>
    </message>
    <message>
      <source>For sectors (annex A.2)</source>
      <translation>Für Richtungssektoren (Anhang A.2)</translation>
    </message>
    <message>
      <source>For subtotals.</source>
      <translation>Für Teilsummen.</translation>
    </message>
    <message>
      <source>For the comparison with a limit, levels are rounded half up (DIN 1333) from their value to 0.01 dB. They are shown to 0.1 dB, unless that would seem to round the other way. A dash stands for no sound or no value.</source>
      <translation>Für den Vergleich mit einem Richtwert werden die auf 0,01 dB bestimmten Pegel kaufmännisch gerundet (DIN 1333). Angegeben sind sie auf 0,1 dB, außer wenn dies eine Rundung in die andere Richtung nahelegen würde. Ein Strich bedeutet keinen Schall oder keinen Wert.</translation>
    </message>
    <message>
      <source>For the plan of measures, which leaves out a wall without it.</source>
      <translation>Für den Maßnahmenplan, der eine Wand ohne Kosten nicht berücksichtigt.</translation>
    </message>
    <message>
      <source>For the plots {names}</source>
      <translation>Für die Teilflächen {names}</translation>
    </message>
    <message>
      <source>For the proof by DIN 4109: adds K_AL and the margin of 2 dB to the required value.</source>
      <translation>Für den Nachweis nach DIN 4109: erhöht den erforderlichen Wert um K_AL und den Sicherheitsbeiwert von 2 dB.</translation>
    </message>
    <message>
      <source>For the quality of the forecast. It does not change the levels.</source>
      <translation>Für die Qualität der Prognose. Sie ändert die Pegel nicht.</translation>
    </message>
    <message>
      <source>For the report.</source>
      <translation>Für den Bericht.</translation>
    </message>
    <message>
      <source>For these comparisons, rises and levels are rounded to whole decibels.</source>
      <translation>Für diese Vergleiche werden Erhöhungen und Pegel auf ganze Dezibel gerundet.</translation>
    </message>
    <message>
      <source>For these comparisons, rises and levels are rounded up to whole decibels.</source>
      <translation>Für diese Vergleiche werden Erhöhungen und Pegel auf ganze Dezibel aufgerundet.</translation>
    </message>
    <message>
      <source>For this purpose, {level} dB are taken off the railway noise.</source>
      <translation>Vom Schienenlärm werden dafür {level} dB abgezogen.</translation>
    </message>
    <message>
      <source>For tonal or informative noise; usually 0, 3 or 6.</source>
      <translation>Für ton- oder informationshaltige Geräusche; meist 0, 3 oder 6.</translation>
    </message>
    <message>
      <source>For traffic noise on balconies and terraces. Empty: the catalogue's value, which is 64.</source>
      <translation>Für Verkehrslärm auf Balkonen und Terrassen. Leer: der Wert des Katalogs, also 64.</translation>
    </message>
    <message>
      <source>Forecast at night</source>
      <translation>Prognose nachts</translation>
    </message>
    <message>
      <source>Forecast by day</source>
      <translation>Prognose tags</translation>
    </message>
    <message>
      <source>Forecast to compare with</source>
      <translation>Prognose zum Vergleich</translation>
    </message>
    <message>
      <source>Forms the day-night level L_DN from an airport's maps of the day and the night, each the mean of the six busiest months. Its zones follow the proposal in table 13 of Umweltinformation Lärm (UBA-94-097): A over 75 dB, B over 65, C over 60 and D over 55.

Each plot gets the loudest zone that it touches, with what may be built there. Zone A also has peaks over 105 dB, which the maps do not show. The proposal bars new residential zoning too, but does not make clear in which zones.</source>
      <translation>Bildet den Tag-Nacht-Pegel L_DN aus den Karten eines Flughafens für Tag und Nacht, jeweils dem Mittel der sechs verkehrsreichsten Monate. Die Zonen folgen dem Vorschlag in Tabelle 13 der Umweltinformation Lärm (UBA-94-097): A über 75 dB, B über 65, C über 60 und D über 55.

Jede Fläche erhält die lauteste Zone, die sie berührt, und was dort gebaut werden darf. Zone A hat außerdem Spitzen über 105 dB, die die Karten nicht zeigen. Der Vorschlag schließt auch neue Widmungen für Wohnen aus, lässt aber offen, in welchen Zonen.</translation>
    </message>
    <message>
      <source>Free propagation</source>
      <translation>Freie Ausbreitung</translation>
    </message>
    <message>
      <source>Free-standing (0 dB)</source>
      <translation>Frei stehend (0 dB)</translation>
    </message>
    <message>
      <source>Freizeitlärmrichtlinie of the LAI, of 6 March 2015</source>
      <translation>Freizeitlärmrichtlinie der LAI vom 6. März 2015</translation>
    </message>
    <message>
      <source>From 0 (hard) to 1 (porous), as in the calculation. It converts the guide levels into powers.</source>
      <translation>Von 0 (hart) bis 1 (porös), wie in der Berechnung. Er dient zur Umrechnung der Anhaltswerte in Schallleistungen.</translation>
    </message>
    <message>
      <source>From 200 m on, levels are normally measured downwind (TA Lärm A.3.3.3). This one may be too low. Measure again, or correct distance and downwind.</source>
      <translation>Ab 200 m ist in der Regel bei Mitwind zu messen (TA Lärm A.3.3.3). Dieser Pegel kann zu niedrig sein. Messen Sie erneut oder berichtigen Sie distance und downwind.</translation>
    </message>
    <message>
      <source>From a file</source>
      <translation>Aus einer Datei</translation>
    </message>
    <message>
      <source>From activities</source>
      <translation>Aus Betriebsvorgängen</translation>
    </message>
    <message>
      <source>From one receiver to the next.</source>
      <translation>Von einem Immissionsort zum nächsten.</translation>
    </message>
    <message>
      <source>From storeys</source>
      <translation>Aus der Geschosszahl</translation>
    </message>
    <message>
      <source>From the edge to the building line.</source>
      <translation>Vom Rand bis zur Baugrenze.</translation>
    </message>
    <message>
      <source>From the source's centre; round a machine, from its outline (empty: 1 m).</source>
      <translation>Vom Mittelpunkt der Quelle; rund um eine Maschine von ihrem Umriss (leer: 1 m).</translation>
    </message>
    <message>
      <source>From the tag highway.</source>
      <translation>Aus dem Schlüssel highway.</translation>
    </message>
    <message>
      <source>From the tag surface.</source>
      <translation>Aus dem Schlüssel surface.</translation>
    </message>
    <message>
      <source>From {date} on, events fall on more than {most} weekends in a row.</source>
      <translation>Ab dem {date} fallen Ereignisse auf mehr als {most} aufeinanderfolgende Wochenenden.</translation>
    </message>
    <message>
      <source>From {minimum} to {maximum}.</source>
      <translation>Von {minimum} bis {maximum}.</translation>
    </message>
    <message>
      <source>From – to</source>
      <translation>Von – bis</translation>
    </message>
    <message>
      <source>Further OpenStreetMap tags</source>
      <translation>Weitere OpenStreetMap-Tags</translation>
    </message>
    <message>
      <source>Further aspects</source>
      <translation>Weitere Gesichtspunkte</translation>
    </message>
    <message>
      <source>Further conditions or stipulations</source>
      <translation>Weitere Auflagen oder Festsetzungen</translation>
    </message>
    <message>
      <source>Further reasons: {count}</source>
      <translation>Weitere Gründe: {count}</translation>
    </message>
    <message>
      <source>Further settings</source>
      <translation>Weitere Einstellungen</translation>
    </message>
    <message>
      <source>Further source layers</source>
      <translation>Weitere Quellenlayer</translation>
    </message>
    <message>
      <source>Gain by reflections</source>
      <translation>Pegelerhöhung durch Reflexionen</translation>
    </message>
    <message>
      <source>Gain from reflections</source>
      <translation>Pegelerhöhung durch Reflexionen</translation>
    </message>
    <message>
      <source>Gaps in the log: {count}, the first before line {line}. They count as pauses; if the step changes there instead, evaluate the parts as separate files.</source>
      <translation>Lücken in der Aufzeichnung: {count}, die erste vor Zeile {line}. Sie zählen als Pausen; ändert sich dort stattdessen der Zeitschritt, werten Sie die Teile als getrennte Dateien aus.</translation>
    </message>
    <message>
      <source>Gas temperature</source>
      <translation>Abgastemperatur</translation>
    </message>
    <message>
      <source>Gate</source>
      <translation>Tor</translation>
    </message>
    <message>
      <source>Gates, windows and openings</source>
      <translation>Tore, Fenster und Öffnungen</translation>
    </message>
    <message>
      <source>General</source>
      <translation>Allgemein</translation>
    </message>
    <message>
      <source>General (7.3.1)</source>
      <translation>Allgemeines Verfahren (7.3.1)</translation>
    </message>
    <message>
      <source>General residential area</source>
      <translation>Allgemeines Wohngebiet</translation>
    </message>
    <message>
      <source>Geometrical divergence</source>
      <translation>Geometrische Ausbreitung</translation>
    </message>
    <message>
      <source>Give a height or an elevation.</source>
      <translation>Geben Sie eine Höhe oder eine absolute Höhe an.</translation>
    </message>
    <message>
      <source>Give a sound power or its octaves.</source>
      <translation>Geben Sie einen Schallleistungspegel oder seine Oktaven an.</translation>
    </message>
    <message>
      <source>Give either an interval or a list of levels, not both.</source>
      <translation>Geben Sie entweder eine Klassenbreite oder eine Liste von Pegeln an, nicht beides.</translation>
    </message>
    <message>
      <source>Give either public roads or sources. The two are calculated by different methods.</source>
      <translation>Geben Sie entweder öffentliche Straßen oder Quellen an. Beide werden nach verschiedenen Verfahren berechnet.</translation>
    </message>
    <message>
      <source>Give every part of “{value}” a share above 0, as in “hotel: 70; bakery: 30”, or give none a share.</source>
      <translation>Geben Sie jedem Teil von „{value}“ einen Anteil über 0, wie in „hotel: 70; bakery: 30“, oder keinem einen Anteil.</translation>
    </message>
    <message>
      <source>Give the hall the height or elevation of its building, and make its sources again with the terrain of this run: in “Industrial buildings”, or for a noise model in “Update sources from activities”.</source>
      <translation>Geben Sie der Halle die Höhe oder die absolute Höhe ihres Gebäudes, und erzeugen Sie ihre Quellen mit dem Gelände dieser Berechnung neu: in „Schallabstrahlung von Hallen“, bei einem Lärmmodell in „Quellen aus Betriebsvorgängen aktualisieren“.</translation>
    </message>
    <message>
      <source>Give the map of the night together with its hours of operation, or 0 hours alone.</source>
      <translation>Geben Sie die Karte der Nacht zusammen mit ihren Betriebsstunden an, oder nur 0 Stunden.</translation>
    </message>
    <message>
      <source>Give the variant a name without commas, semicolons and vertical bars.</source>
      <translation>Geben Sie der Variante einen Namen ohne Kommas, Semikolons und senkrechte Striche.</translation>
    </message>
    <message>
      <source>Given at the receiver</source>
      <translation>Am Immissionsort vorgegeben</translation>
    </message>
    <message>
      <source>Gives a sound power, or a level at a distance or at the edge of the site.</source>
      <translation>Liefert eine Schallleistung, oder einen Pegel in einem Abstand oder am Rand der Anlage.</translation>
    </message>
    <message>
      <source>Gives each façade point the relevant outdoor level of DIN 4109:2018 for day rooms and for bedrooms, its noise level range, and the insulation R'w,ges that a dwelling needs. It also marks where bedrooms need ventilation and outdoor living areas need protection.

The input is the result of the traffic levels. Railway noise is lowered by 5 dB; for bedrooms each kind of noise counts with the higher of its day level and its night level plus 10 dB; the sum gets 3 dB.

The rules come from secondary sources, and the rounding up is unconfirmed. Your own catalogue sound_insulation.csv can override each figure.</source>
      <translation>Gibt jedem Fassadenpunkt den maßgeblichen Außenlärmpegel nach DIN 4109:2018 für Aufenthaltsräume und für Schlafräume, seinen Lärmpegelbereich und das Bau-Schalldämm-Maß R'w,ges, das eine Wohnung braucht. Außerdem wird markiert, wo Schlafräume eine Lüftung und Außenwohnbereiche Schutz brauchen.

Eingabe ist das Ergebnis der Verkehrslärmpegel. Schienenlärm wird um 5 dB gemindert; für Schlafräume zählt jede Lärmart mit dem höheren Wert aus Tagpegel und Nachtpegel plus 10 dB; die Summe erhält 3 dB.

Die Regeln stammen aus Sekundärquellen, und das Aufrunden ist unbestätigt. Ein eigener Katalog sound_insulation.csv kann jeden Wert ersetzen.</translation>
    </message>
    <message>
      <source>Gives each method's own reflection loss, unless alpha is filled. Empty: a building is a façade, and a wall reflects.</source>
      <translation>Bestimmt den Reflexionsverlust des jeweiligen Verfahrens, sofern alpha leer ist. Leer: Ein Gebäude gilt als Fassade, eine Wand als reflektierend.</translation>
    </message>
    <message>
      <source>Gives each track its A-weighted sound power per metre by day and at night, at 0, 4 and 5 m above the rail top, with all corrections for the track, bridges and curves. No rail bonus is taken off.

The table is for checking and for the report. The traffic algorithms take the tracks and trains themselves.</source>
      <translation>Gibt jedem Gleis seinen A-bewerteten längenbezogenen Schallleistungspegel tags und nachts in 0, 4 und 5 m über der Schienenoberkante, mit allen Korrekturen für Fahrbahn, Brücken und Kurven. Ein Schienenbonus wird nicht abgezogen.

Die Tabelle dient der Kontrolle und dem Bericht. Die Verkehrslärm-Algorithmen nehmen die Gleise und Züge selbst.</translation>
    </message>
    <message>
      <source>Gives footprints from OpenStreetMap or ALKIS a height: the one that they state, else the height of their storeys plus an addition for plinth and roof, else an assumed one. The field “h_source” tells which.

The usual field names of both sources are recognised. Underground buildings are left out. Check the assumed heights near your sources and receivers, or use the official 3D buildings, which have measured ones.</source>
      <translation>Gibt Grundrissen aus OpenStreetMap oder ALKIS eine Höhe: die dort angegebene, sonst die Höhe ihrer Geschosse mit einem Zuschlag für Sockel und Dach, sonst eine angenommene. Welche es ist, steht im Feld „h_source“.

Die üblichen Feldnamen beider Datenquellen werden erkannt. Unterirdische Gebäude werden ausgelassen. Prüfen Sie die angenommenen Höhen in der Nähe Ihrer Quellen und Immissionsorte oder verwenden Sie die amtlichen 3D-Gebäudemodelle, deren Höhen gemessen sind.</translation>
    </message>
    <message>
      <source>Gives the absorption area; replaces lining.</source>
      <translation>Liefert die Absorptionsfläche; ersetzt lining.</translation>
    </message>
    <message>
      <source>Gives the directivity of a mouth that opens upwards (ISO 9613-2:2024, annex B).</source>
      <translation>Ergibt die Richtwirkung einer nach oben offenen Mündung (ISO 9613-2:2024, Anhang B).</translation>
    </message>
    <message>
      <source>Gives the distance that keeps it.</source>
      <translation>Ergibt den Abstand, der ihn einhält.</translation>
    </message>
    <message>
      <source>Gives the gradient of roads that have neither that field nor Z values.</source>
      <translation>Liefert die Längsneigung der Straßen, die weder dieses Feld noch Z-Werte haben.</translation>
    </message>
    <message>
      <source>Gives the hourly traffic from dtv, and the lorries' shares where these are empty.</source>
      <translation>Liefert die stündliche Verkehrsstärke aus dtv und die Lkw-Anteile, wo diese leer sind.</translation>
    </message>
    <message>
      <source>Gives the level inside, its spectrum and surcharges.</source>
      <translation>Liefert den Innenpegel, sein Spektrum und die Zuschläge.</translation>
    </message>
    <message>
      <source>Gives the mean absorption coefficient of the floor and the closed surfaces inside.</source>
      <translation>Ergibt den mittleren Absorptionsgrad des Bodens und der geschlossenen Innenflächen.</translation>
    </message>
    <message>
      <source>Gives the mean absorption coefficient, for a level calculated from machines.</source>
      <translation>Liefert den mittleren Absorptionsgrad für einen aus Maschinen berechneten Pegel.</translation>
    </message>
    <message>
      <source>Gives the movement rates.</source>
      <translation>Liefert die Bewegungshäufigkeiten.</translation>
    </message>
    <message>
      <source>Gives the power and the peak.</source>
      <translation>Liefert die Schallleistung und den Spitzenpegel.</translation>
    </message>
    <message>
      <source>Gives the power, the duration and the surcharges.</source>
      <translation>Liefert Schallleistung, Dauer und Zuschläge.</translation>
    </message>
    <message>
      <source>Gives the surcharge D_P. Draw a polygon for each kind of vehicle.</source>
      <translation>Liefert den Zuschlag D_P. Zeichnen Sie je Fahrzeugart ein Polygon.</translation>
    </message>
    <message>
      <source>Gives the surcharge for braking and starting.</source>
      <translation>Liefert den Zuschlag für Bremsen und Anfahren.</translation>
    </message>
    <message>
      <source>Gives the surcharge for impulses.</source>
      <translation>Ergibt den Impulszuschlag.</translation>
    </message>
    <message>
      <source>Gives the surcharges K_PA and K_I, and the peak.</source>
      <translation>Liefert die Zuschläge K_PA und K_I und den Spitzenpegel.</translation>
    </message>
    <message>
      <source>Gives the term C_d.</source>
      <translation>Liefert den Diffusitätsterm C_d.</translation>
    </message>
    <message>
      <source>Gives the term C_d. Empty: −6 dB, with which the energy balance holds.</source>
      <translation>Ergibt den Diffusitätsterm C_d. Leer: −6 dB, womit die Energiebilanz aufgeht.</translation>
    </message>
    <message>
      <source>Gradient</source>
      <translation>Längsneigung</translation>
    </message>
    <message>
      <source>Gradients of more than 12 % count as 12 %.</source>
      <translation>Längsneigungen über 12 % zählen als 12 %.</translation>
    </message>
    <message>
      <source>Grass track, high vegetation</source>
      <translation>Begrünter Bahnkörper, hoch liegende Vegetation</translation>
    </message>
    <message>
      <source>Grass track, low vegetation</source>
      <translation>Begrünter Bahnkörper, tief liegende Vegetation</translation>
    </message>
    <message>
      <source>Greatest excess at night</source>
      <translation>Größte Überschreitung nachts</translation>
    </message>
    <message>
      <source>Greatest excess by day</source>
      <translation>Größte Überschreitung tags</translation>
    </message>
    <message>
      <source>Greatest height</source>
      <translation>Größte Höhe</translation>
    </message>
    <message>
      <source>Greatest height above ground</source>
      <translation>Größte Höhe über Gelände</translation>
    </message>
    <message>
      <source>Greatest spacing [m]</source>
      <translation>Größter Punktabstand [m]</translation>
    </message>
    <message>
      <source>Greatest step to a neighbouring zone</source>
      <translation>Größter Sprung zu einer Nachbarwidmung</translation>
    </message>
    <message>
      <source>Green land 1: recreation or spa</source>
      <translation>Grünland 1: Erholungsgebiet, Kurbezirk</translation>
    </message>
    <message>
      <source>Green land 2: parks and cemeteries</source>
      <translation>Grünland 2: Parkanlagen und Friedhöfe</translation>
    </message>
    <message>
      <source>Green land 3: sports without emission</source>
      <translation>Grünland 3: Sportanlagen ohne Schallemission</translation>
    </message>
    <message>
      <source>Green land 4: sports with low emission</source>
      <translation>Grünland 4: Sportanlagen mit geringer Schallemission</translation>
    </message>
    <message>
      <source>Green land 5: small grounds with spectators</source>
      <translation>Grünland 5: kleine Anlagen mit Zuschauerplätzen</translation>
    </message>
    <message>
      <source>Green land 6: large grounds with spectators</source>
      <translation>Grünland 6: große Anlagen mit Zuschauerplätzen</translation>
    </message>
    <message>
      <source>Grooved rails in a road bridge</source>
      <translation>Rillenschienen in einer Straßenbrücke</translation>
    </message>
    <message>
      <source>Ground</source>
      <translation>Boden</translation>
    </message>
    <message>
      <source>Ground and land use</source>
      <translation>Boden und Flächennutzung</translation>
    </message>
    <message>
      <source>Ground areas</source>
      <translation>Bodenflächen</translation>
    </message>
    <message>
      <source>Ground attenuation</source>
      <translation>Bodendämpfung</translation>
    </message>
    <message>
      <source>Ground attenuation, where it exceeds the screening</source>
      <translation>Bodendämpfung, wo sie größer ist als die Abschirmung</translation>
    </message>
    <message>
      <source>Ground factor</source>
      <translation>Bodenfaktor</translation>
    </message>
    <message>
      <source>Ground factor G</source>
      <translation>Bodenfaktor G</translation>
    </message>
    <message>
      <source>Ground factor G outside the ground areas</source>
      <translation>Bodenfaktor G außerhalb der Bodenflächen</translation>
    </message>
    <message>
      <source>Ground factor for which the power holds</source>
      <translation>Bodenfaktor, für den die Schallleistung gilt</translation>
    </message>
    <message>
      <source>Ground method</source>
      <translation>Verfahren für die Bodendämpfung</translation>
    </message>
    <message>
      <source>Group</source>
      <translation>Gruppe</translation>
    </message>
    <message>
      <source>Group of the plant's traffic</source>
      <translation>Gruppe des Anlagenverkehrs</translation>
    </message>
    <message>
      <source>Groups</source>
      <translation>Gruppen</translation>
    </message>
    <message>
      <source>Groups of touching buildings of one height whose roofs step with the slope: {count}, the first at {building}. Where the parts have one flat roof, give them its elevation.</source>
      <translation>Gruppen aneinandergrenzender Gebäude gleicher Höhe, deren Dächer dem Hang in Stufen folgen: {count}, die erste bei {building}. Haben die Teile ein gemeinsames flaches Dach, geben Sie ihnen dessen absolute Höhe.</translation>
    </message>
    <message>
      <source>Guide level</source>
      <translation>Anhaltswert</translation>
    </message>
    <message>
      <source>HLUG, Heft 3 (2005), quoted second-hand</source>
      <translation>HLUG, Heft 3 (2005), nach einer Sekundärquelle zitiert</translation>
    </message>
    <message>
      <source>HLfU, Heft 192 (1995), quoted second-hand</source>
      <translation>HLfU, Heft 192 (1995), nach einer Sekundärquelle zitiert</translation>
    </message>
    <message>
      <source>HTML files (*.html)</source>
      <translation>HTML-Dateien (*.html)</translation>
    </message>
    <message>
      <source>Half of the count that you entered, for one of two directions.</source>
      <translation>Die Hälfte Ihrer Eingabe, für eine von zwei Richtungen.</translation>
    </message>
    <message>
      <source>Half the size gives four times the cells.</source>
      <translation>Die halbe Rasterweite ergibt viermal so viele Zellen.</translation>
    </message>
    <message>
      <source>Half up</source>
      <translation>Kaufmännisch runden</translation>
    </message>
    <message>
      <source>Hall</source>
      <translation>Halle</translation>
    </message>
    <message>
      <source>Halls</source>
      <translation>Hallen</translation>
    </message>
    <message>
      <source>Hand in</source>
      <translation>Unterlagen erstellen</translation>
    </message>
    <message>
      <source>Hard ground</source>
      <translation>Harter Boden</translation>
    </message>
    <message>
      <source>Hard ground, G up to 0.3</source>
      <translation>Harter Boden, G ≤ 0,3</translation>
    </message>
    <message>
      <source>Heavy vehicles a day</source>
      <translation>Schwerverkehr je Tag</translation>
    </message>
    <message>
      <source>Height</source>
      <translation>Höhe</translation>
    </message>
    <message>
      <source>Height [m]</source>
      <translation>Höhe [m]</translation>
    </message>
    <message>
      <source>Height above ground</source>
      <translation>Höhe über Gelände</translation>
    </message>
    <message>
      <source>Height of a storey [m]</source>
      <translation>Geschosshöhe [m]</translation>
    </message>
    <message>
      <source>Height of an upright surface</source>
      <translation>Höhe einer senkrechten Fläche</translation>
    </message>
    <message>
      <source>Height of reflectors</source>
      <translation>Höhe von Reflektoren</translation>
    </message>
    <message>
      <source>Height of the grid [m]</source>
      <translation>Rasterhöhe [m]</translation>
    </message>
    <message>
      <source>Height of the highest point</source>
      <translation>Höhe des höchsten Punkts</translation>
    </message>
    <message>
      <source>Height of the lowest eaves</source>
      <translation>Höhe der niedrigsten Traufe</translation>
    </message>
    <message>
      <source>Height of the machine</source>
      <translation>Höhe der Maschine</translation>
    </message>
    <message>
      <source>Height of the map [m]</source>
      <translation>Höhe der Karte [m]</translation>
    </message>
    <message>
      <source>Height of the microphone</source>
      <translation>Mikrofonhöhe</translation>
    </message>
    <message>
      <source>Height of the sources</source>
      <translation>Höhe der Quellen</translation>
    </message>
    <message>
      <source>Height of the top storey's map [m]</source>
      <translation>Höhe der Karte für das oberste Geschoss [m]</translation>
    </message>
    <message>
      <source>Height of the wall</source>
      <translation>Höhe der Wand</translation>
    </message>
    <message>
      <source>Height on the ground floor [m]</source>
      <translation>Höhe im Erdgeschoss [m]</translation>
    </message>
    <message>
      <source>Height step [m]</source>
      <translation>Höhenstufe [m]</translation>
    </message>
    <message>
      <source>Height to use</source>
      <translation>Zu verwendende Höhe</translation>
    </message>
    <message>
      <source>Height {height} m, area type {area_type}, variant {variant}.</source>
      <translation>Höhe {height} m, Gebietsart {area_type}, Variante {variant}.</translation>
    </message>
    <message>
      <source>Heights are drawn {factor} times too large.</source>
      <translation>Die Höhen sind {factor}-fach überhöht.</translation>
    </message>
    <message>
      <source>Heights are true to scale.</source>
      <translation>Die Höhen sind maßstäblich.</translation>
    </message>
    <message>
      <source>Heights from storeys</source>
      <translation>Höhen aus Geschosszahlen</translation>
    </message>
    <message>
      <source>Here the distances run from {nearest} to {farthest} m. Screening or reflection changes the level by 1 dB or more for {count} of the {total} pairs of source and receiver.</source>
      <translation>Die Abstände reichen hier von {nearest} bis {farthest} m. Abschirmung oder Reflexion ändert den Pegel bei {count} der {total} Paare aus Quelle und Immissionsort um 1 dB oder mehr.</translation>
    </message>
    <message>
      <source>Hessische Landesanstalt für Umwelt: Technischer Bericht zur Untersuchung der Lkw- und Ladegeräusche auf Betriebsgeländen von Frachtzentren, Auslieferungslagern und Speditionen. Heft 192, Wiesbaden 1995 (figures quoted second-hand)</source>
      <translation>Hessische Landesanstalt für Umwelt: Technischer Bericht zur Untersuchung der Lkw- und Ladegeräusche auf Betriebsgeländen von Frachtzentren, Auslieferungslagern und Speditionen. Heft 192, Wiesbaden 1995 (Werte nach einer Sekundärquelle zitiert)</translation>
    </message>
    <message>
      <source>Hessisches Landesamt für Umwelt und Geologie: Technischer Bericht zur Untersuchung der Geräuschemissionen durch Lastkraftwagen auf Betriebsgeländen von Frachtzentren, Auslieferungslagern, Speditionen und Verbrauchermärkten sowie weiterer typischer Geräusche insbesondere von Verbrauchermärkten. Heft 3, Wiesbaden 2005 (figures quoted second-hand)</source>
      <translation>Hessisches Landesamt für Umwelt und Geologie: Technischer Bericht zur Untersuchung der Geräuschemissionen durch Lastkraftwagen auf Betriebsgeländen von Frachtzentren, Auslieferungslagern, Speditionen und Verbrauchermärkten sowie weiterer typischer Geräusche insbesondere von Verbrauchermärkten. Heft 3, Wiesbaden 2005 (Werte nach einer Sekundärquelle zitiert)</translation>
    </message>
    <message>
      <source>Higher receivers need not pass, as where upper storeys get sound insulation. Empty: all must.</source>
      <translation>Höhere Immissionsorte müssen nicht bestehen, etwa wenn Obergeschosse passiven Schallschutz erhalten. Leer: alle müssen es.</translation>
    </message>
    <message>
      <source>Highest area-weighted mean</source>
      <translation>Höchster flächengewichteter Mittelwert</translation>
    </message>
    <message>
      <source>Highest contingent at night</source>
      <translation>Höchstes Kontingent nachts</translation>
    </message>
    <message>
      <source>Highest contingent by day</source>
      <translation>Höchstes Kontingent tags</translation>
    </message>
    <message>
      <source>Highest level LAFmax</source>
      <translation>Maximalpegel LAFmax</translation>
    </message>
    <message>
      <source>Highest level LAImax</source>
      <translation>Maximalpegel LAImax</translation>
    </message>
    <message>
      <source>Highest level that passes at night</source>
      <translation>Höchster zulässiger Pegel in der Nacht</translation>
    </message>
    <message>
      <source>Highest level that passes by day</source>
      <translation>Höchster zulässiger Pegel am Tag</translation>
    </message>
    <message>
      <source>Highest permitted peak level</source>
      <translation>Höchster zulässiger Spitzenpegel</translation>
    </message>
    <message>
      <source>Highest permitted sound power</source>
      <translation>Höchstzulässige Schallleistung</translation>
    </message>
    <message>
      <source>Highest point (ridge)</source>
      <translation>Höchster Punkt (First)</translation>
    </message>
    <message>
      <source>Highest rating level</source>
      <translation>Höchster Beurteilungspegel</translation>
    </message>
    <message>
      <source>Highest rating level at night</source>
      <translation>Höchster Beurteilungspegel nachts</translation>
    </message>
    <message>
      <source>Highest rating level by day</source>
      <translation>Höchster Beurteilungspegel tags</translation>
    </message>
    <message>
      <source>Highest rating level that protects all other receivers</source>
      <translation>Höchster Beurteilungspegel, der alle anderen Immissionsorte schützt</translation>
    </message>
    <message>
      <source>Highest sound power</source>
      <translation>Höchste Schallleistung</translation>
    </message>
    <message>
      <source>Highest sound power at night</source>
      <translation>Höchste Schallleistung nachts</translation>
    </message>
    <message>
      <source>Highest sound power by day</source>
      <translation>Höchste Schallleistung tags</translation>
    </message>
    <message>
      <source>Highest sound power per metre or square metre</source>
      <translation>Höchste Schallleistung je Meter oder Quadratmeter</translation>
    </message>
    <message>
      <source>Highest total sound power</source>
      <translation>Höchste Gesamtschallleistung</translation>
    </message>
    <message>
      <source>Highly absorbing</source>
      <translation>Hoch absorbierend (stark reflexionsmindernd)</translation>
    </message>
    <message>
      <source>Highly elastic rail fastenings, or mats under the ballast (K_LM).</source>
      <translation>Hochelastische Schienenbefestigungen oder Unterschottermatten (K_LM).</translation>
    </message>
    <message>
      <source>Hints for the planner (no part of the stipulations, and no legal advice)</source>
      <translation>Hinweise für die Planung (nicht Teil der Festsetzungen und keine Rechtsberatung)</translation>
    </message>
    <message>
      <source>Holds a noise map's rating levels against the limits of a zoning layer. The bands exc_day and exc_night are the rounded level less the limit, as at receivers. Each zone gets its highest level, the area over the limit and a verdict. Where zones overlap, the greater excess is mapped.

WA, WS, WR and KUR get the surcharge for rest periods and other zones do not. For zones of both kinds, calculate the noise map twice, with the area types MI and WA, and give both.

Peaks are not rated, and a prior load only if you add it to the noise map first.</source>
      <translation>Vergleicht die Beurteilungspegel einer Lärmkarte mit den Richtwerten einer Gebietsausweisung. Die Kanäle exc_day und exc_night enthalten wie an Immissionsorten den gerundeten Pegel abzüglich des Richtwerts. Jedes Gebiet erhält seinen höchsten Pegel, die Fläche über dem Richtwert und eine Bewertung. Wo sich Gebiete überlappen, wird die größere Überschreitung dargestellt.

WA, WS, WR und KUR erhalten den Ruhezeitenzuschlag, andere Gebiete nicht. Kommen beide Arten vor, berechnen Sie die Lärmkarte zweimal, mit den Gebietsarten MI und WA, und geben Sie beide an.

Geräuschspitzen werden nicht beurteilt, eine Vorbelastung nur, wenn Sie sie zuvor zur Lärmkarte addieren.</translation>
    </message>
    <message>
      <source>Holiday home area</source>
      <translation>Ferienhausgebiet</translation>
    </message>
    <message>
      <source>Homes only within existing settlements</source>
      <translation>Wohnhäuser nur in bestehenden Siedlungsgebieten</translation>
    </message>
    <message>
      <source>Homes only within existing settlements; they, offices and shops need sound insulation</source>
      <translation>Wohnhäuser nur in bestehenden Siedlungsgebieten; sie, Büros und Geschäfte brauchen Schallschutz</translation>
    </message>
    <message>
      <source>Hours of operation at night</source>
      <translation>Betriebsstunden in der Nacht</translation>
    </message>
    <message>
      <source>Hours of school sport</source>
      <translation>Zeiten des Schulsports</translation>
    </message>
    <message>
      <source>Hours over which it is spread</source>
      <translation>Stunden, auf die sie sich verteilt</translation>
    </message>
    <message>
      <source>Housing</source>
      <translation>Bebauung</translation>
    </message>
    <message>
      <source>How long it stands open within open_hours, or else within the hall's hours.</source>
      <translation>Wie lange das Bauteil innerhalb von open_hours offen steht, sonst innerhalb der Betriebszeit der Halle.</translation>
    </message>
    <message>
      <source>How long the gate stands open within open_hours, or else while a source inside runs.</source>
      <translation>Wie lange das Tor innerhalb von open_hours offen steht, sonst während eine Quelle im Inneren läuft.</translation>
    </message>
    <message>
      <source>How loud are the other plants?</source>
      <translation>Wie laut sind die anderen Anlagen?</translation>
    </message>
    <message>
      <source>How loud is it at the neighbours', and is that permissible?</source>
      <translation>Wie laut ist es in der Nachbarschaft, und ist das zulässig?</translation>
    </message>
    <message>
      <source>How loud is the traffic at the buildings that need protection?</source>
      <translation>Wie laut ist der Verkehr an den schutzbedürftigen Gebäuden?</translation>
    </message>
    <message>
      <source>How loud may the single sources be?</source>
      <translation>Wie laut dürfen die einzelnen Quellen sein?</translation>
    </message>
    <message>
      <source>How many of n_day fall in the rest periods of TA Lärm. Empty: their even share.</source>
      <translation>Wie viele von n_day in die Ruhezeiten der TA Lärm fallen. Leer: ihr Anteil bei gleichmäßiger Verteilung.</translation>
    </message>
    <message>
      <source>How much sound may each plot send out?</source>
      <translation>Wie viel Schall darf jede Teilfläche abgeben?</translation>
    </message>
    <message>
      <source>How often a ray may be reflected by buildings and walls. Each further order takes much longer.</source>
      <translation>Wie oft ein Strahl an Gebäuden und Wänden reflektiert werden darf. Jede weitere Ordnung dauert deutlich länger.</translation>
    </message>
    <message>
      <source>How several sources share what is allowed.</source>
      <translation>Wie sich mehrere Quellen das Zulässige teilen.</translation>
    </message>
    <message>
      <source>I to VII.</source>
      <translation>I bis VII.</translation>
    </message>
    <message>
      <source>IGV</source>
      <translation>IRW</translation>
    </message>
    <message>
      <source>IL</source>
      <translation>IGW</translation>
    </message>
    <message>
      <source>ISO 9613-2</source>
      <translation>ISO 9613-2</translation>
    </message>
    <message>
      <source>ISO 9613-2 is used in place of the older methods that the 18. BImSchV names.</source>
      <translation>Die ISO 9613-2 tritt an die Stelle der älteren Verfahren, die die 18. BImSchV nennt.</translation>
    </message>
    <message>
      <source>ISO 9613-2:1996 with ISO/TR 17534-3</source>
      <translation>ISO 9613-2:1996 mit ISO/TR 17534-3</translation>
    </message>
    <message>
      <source>ISO 9613-2:1996, equation 19</source>
      <translation>ISO 9613-2:1996, Gleichung 19</translation>
    </message>
    <message>
      <source>ISO 9613-2:2024</source>
      <translation>ISO 9613-2:2024</translation>
    </message>
    <message>
      <source>ISO 9613-2:2024, equations 26 and 27</source>
      <translation>ISO 9613-2:2024, Gleichungen 26 und 27</translation>
    </message>
    <message>
      <source>ISO/TR 17534-3:2015, recommendations for implementing ISO 9613-2 in software</source>
      <translation>ISO/TR 17534-3:2015, Empfehlungen zur Umsetzung der ISO 9613-2 in Software</translation>
    </message>
    <message>
      <source>If filled, it wins over the zoning layer.</source>
      <translation>Ist sie ausgefüllt, geht sie der Gebietsausweisung vor.</translation>
    </message>
    <message>
      <source>If over 5 dB.</source>
      <translation>Falls über 5 dB.</translation>
    </message>
    <message>
      <source>If the plan has contingents per affected area, give them too, or the sheet leaves them out.</source>
      <translation>Hat der Plan Kontingente je betroffenem Gebiet, geben Sie auch diese an; sonst fehlen sie auf dem Blatt.</translation>
    </message>
    <message>
      <source>If there are more receivers, those that are worst off against their limits are chosen.</source>
      <translation>Gibt es mehr Immissionsorte, werden die gewählt, die gemessen an ihren Richtwerten am stärksten belastet sind.</translation>
    </message>
    <message>
      <source>Immission contingent</source>
      <translation>Immissionskontingent</translation>
    </message>
    <message>
      <source>Immission contingent at night</source>
      <translation>Immissionskontingent nachts</translation>
    </message>
    <message>
      <source>Immission contingent by day</source>
      <translation>Immissionskontingent tags</translation>
    </message>
    <message>
      <source>Immission contingent of the project</source>
      <translation>Immissionskontingent des Vorhabens</translation>
    </message>
    <message>
      <source>Immission contingent with additions</source>
      <translation>Immissionskontingent mit Zusatzkontingenten</translation>
    </message>
    <message>
      <source>Immission contingent with additions at night</source>
      <translation>Immissionskontingent mit Zusatzkontingenten nachts</translation>
    </message>
    <message>
      <source>Immission contingent with additions by day</source>
      <translation>Immissionskontingent mit Zusatzkontingenten tags</translation>
    </message>
    <message>
      <source>Immission contingent with the additions of sectors and affected areas, but without those for single receivers (annex A.3).</source>
      <translation>Immissionskontingent mit den Zusatzkontingenten der Sektoren und betroffenen Gebiete, aber ohne die für einzelne Immissionsorte (Anhang A.3).</translation>
    </message>
    <message>
      <source>Immission contingent without additions</source>
      <translation>Immissionskontingent ohne Zusatzkontingente</translation>
    </message>
    <message>
      <source>Immission contingent without any additions.</source>
      <translation>Immissionskontingent ohne jedes Zusatzkontingent.</translation>
    </message>
    <message>
      <source>Immission contingents</source>
      <translation>Immissionskontingente</translation>
    </message>
    <message>
      <source>Immission contingents of each plot</source>
      <translation>Immissionskontingente der einzelnen Teilflächen</translation>
    </message>
    <message>
      <source>Immission guide value</source>
      <translation>Immissionsrichtwert</translation>
    </message>
    <message>
      <source>Immission limit</source>
      <translation>Immissionsgrenzwert</translation>
    </message>
    <message>
      <source>Immission test</source>
      <translation>Immissionsprüfung</translation>
    </message>
    <message>
      <source>Immission test: {verdict}</source>
      <translation>Immissionsprüfung: {verdict}</translation>
    </message>
    <message>
      <source>Import</source>
      <translation>Importieren</translation>
    </message>
    <message>
      <source>Import a railway forecast</source>
      <translation>Zugzahlen importieren</translation>
    </message>
    <message>
      <source>Import a source list</source>
      <translation>Quellenliste importieren</translation>
    </message>
    <message>
      <source>Import buildings</source>
      <translation>Gebäude importieren</translation>
    </message>
    <message>
      <source>Import contingents from XPlanGML</source>
      <translation>Kontingente aus XPlanGML importieren</translation>
    </message>
    <message>
      <source>Import public roads</source>
      <translation>Öffentliche Straßen importieren</translation>
    </message>
    <message>
      <source>Import terrain</source>
      <translation>Gelände importieren</translation>
    </message>
    <message>
      <source>Impulses are audible</source>
      <translation>Impulse sind hörbar</translation>
    </message>
    <message>
      <source>In Austria, you can also add the state, as in “Wohngebiet (Tirol)”.</source>
      <translation>In Österreich können Sie auch das Bundesland ergänzen, etwa „Wohngebiet (Tirol)“.</translation>
    </message>
    <message>
      <source>In a mixed situation (TA Lärm 6.7): the louder area towards whose limits the receiver's move.</source>
      <translation>In einer Gemengelage (Nr. 6.7 TA Lärm): das lautere Gebiet, dessen Richtwerten die des Immissionsorts angenähert werden.</translation>
    </message>
    <message>
      <source>In a spa town</source>
      <translation>In einem Kurort</translation>
    </message>
    <message>
      <source>In all directions of this line. With road_class, it stands in for m_day and m_night.</source>
      <translation>In allen Richtungen dieser Linie. Ersetzt zusammen mit road_class die Felder m_day und m_night.</translation>
    </message>
    <message>
      <source>In all directions together. They decide where the source lines lie.</source>
      <translation>In allen Richtungen zusammen. Sie bestimmen die Lage der Quelllinien.</translation>
    </message>
    <message>
      <source>In all, between 6 and 22 h; spread evenly over the daytime part of the hours.</source>
      <translation>Insgesamt zwischen 6 und 22 Uhr; gleichmäßig verteilt über den Teil der Betriebszeit, der am Tag liegt.</translation>
    </message>
    <message>
      <source>In all, from 22 to 6 h.</source>
      <translation>Insgesamt, von 22 bis 6 Uhr.</translation>
    </message>
    <message>
      <source>In all, from 6 to 22 h.</source>
      <translation>Insgesamt, von 6 bis 22 Uhr.</translation>
    </message>
    <message>
      <source>In any one currency.</source>
      <translation>In einer beliebigen, einheitlichen Währung.</translation>
    </message>
    <message>
      <source>In bold</source>
      <translation>Fettdruck</translation>
    </message>
    <message>
      <source>In dB, for using a weighted insulation on A-levels. UBA-94-097 advises 2 dB.</source>
      <translation>In dB, weil ein bewertetes Schalldämm-Maß auf A-Pegel angewendet wird. UBA-94-097 empfiehlt 2 dB.</translation>
    </message>
    <message>
      <source>In m or m²; empty for a point source.</source>
      <translation>In m oder m²; leer bei einer Punktquelle.</translation>
    </message>
    <message>
      <source>In metres above the ground, for features whose height and elevation are empty.</source>
      <translation>In Metern über Gelände, für Objekte, bei denen height und elevation leer sind.</translation>
    </message>
    <message>
      <source>In no zone</source>
      <translation>In keiner Zone</translation>
    </message>
    <message>
      <source>In place of C0: how often the wind comes from each of at least four equal sectors, separated by semicolons. The first sector is centred on grid north, and the others follow clockwise.</source>
      <translation>Anstelle von C0: wie oft der Wind aus jedem von mindestens vier gleich großen Sektoren weht, durch Semikolons getrennt. Die Mitte des ersten Sektors ist Gitternord, die anderen folgen im Uhrzeigersinn.</translation>
    </message>
    <message>
      <source>In place of numbers: the running time, spread over the hours.</source>
      <translation>Anstelle einer Anzahl: die Einwirkzeit, verteilt über die Betriebszeit.</translation>
    </message>
    <message>
      <source>In places it is steeper than 20 %, as where a terrain model lacks a bridge. Check its elevations, or fill in the gradient.</source>
      <translation>Die Straße ist stellenweise steiler als 20 %, wie dort, wo im Geländemodell eine Brücke fehlt. Prüfen Sie ihre Höhen, oder füllen Sie die Längsneigung aus.</translation>
    </message>
    <message>
      <source>In stations, trains count with at least 70 km/h. Trams count with at least 50, unless slow.</source>
      <translation>In Bahnhöfen zählen Züge mit mindestens 70 km/h. Straßenbahnen zählen außer auf Langsamfahrstellen mit mindestens 50.</translation>
    </message>
    <message>
      <source>In the area of influence</source>
      <translation>Im Einwirkungsbereich</translation>
    </message>
    <message>
      <source>In the direction of travel.</source>
      <translation>In Fahrtrichtung.</translation>
    </message>
    <message>
      <source>In the layer's CRS; for a table, in that of the plots.</source>
      <translation>Im KBS des Layers; bei einer Tabelle in dem der Teilflächen.</translation>
    </message>
    <message>
      <source>In the loudest night hour.</source>
      <translation>In der lautesten Nachtstunde.</translation>
    </message>
    <message>
      <source>In the octave that the name gives in Hz. Empty: the value of alpha.</source>
      <translation>In der Oktave, die der Name in Hz angibt. Leer: der Wert von alpha.</translation>
    </message>
    <message>
      <source>In the rough forecast, a directivity of -10 dB or less may count only where no wall opposite that side reflects the sound (TA Lärm A.2.4.3). Check that.</source>
      <translation>In der überschlägigen Prognose darf ein Richtwirkungsmaß von -10 dB oder weniger nur angesetzt werden, wenn dieser Seite keine reflektierende Wand gegenübersteht (Nr. A.2.4.3 TA Lärm). Prüfen Sie das.</translation>
    </message>
    <message>
      <source>In the same room as l_aeq or l_loud.</source>
      <translation>Im selben Raum wie l_aeq oder l_loud.</translation>
    </message>
    <message>
      <source>In this state, “{value}” can have several categories. Enter the one that applies: {keys}.</source>
      <translation>In diesem Bundesland kann „{value}“ mehrere Kategorien haben. Tragen Sie die zutreffende ein: {keys}.</translation>
    </message>
    <message>
      <source>Incomplete: parts of the zones were not calculated.</source>
      <translation>Unvollständig: Teile der Gebiete wurden nicht berechnet.</translation>
    </message>
    <message>
      <source>Industrial area</source>
      <translation>Industriegebiet</translation>
    </message>
    <message>
      <source>Industrial buildings</source>
      <translation>Schallabstrahlung von Hallen</translation>
    </message>
    <message>
      <source>Industrial installations</source>
      <translation>Industrieanlagen</translation>
    </message>
    <message>
      <source>Industrial site</source>
      <translation>Industriegelände</translation>
    </message>
    <message>
      <source>Inside, “{source}” gives {level} dB(A) while it runs, and peaks of {peak} dB(A).</source>
      <translation>„{source}“ ergibt im Betrieb einen Innenpegel von {level} dB(A) und Spitzen von {peak} dB(A).</translation>
    </message>
    <message>
      <source>Inside, “{source}” gives {level} dB(A) while it runs.</source>
      <translation>„{source}“ ergibt im Betrieb einen Innenpegel von {level} dB(A).</translation>
    </message>
    <message>
      <source>Institution</source>
      <translation>Institution</translation>
    </message>
    <message>
      <source>Instruments and their calibration</source>
      <translation>Messgeräte und ihre Kalibrierung</translation>
    </message>
    <message>
      <source>Insulation</source>
      <translation>Schalldämm-Maß</translation>
    </message>
    <message>
      <source>Insulation and low frequencies</source>
      <translation>Schalldämmung und tieffrequente Geräusche</translation>
    </message>
    <message>
      <source>Insulation does not settle a conflict with plants: TA Lärm applies in front of the open window.</source>
      <translation>Passiver Schallschutz löst keinen Konflikt mit Anlagen: Die TA Lärm gilt vor dem geöffneten Fenster.</translation>
    </message>
    <message>
      <source>Insulation of the partition</source>
      <translation>Schalldämmung des Trennbauteils</translation>
    </message>
    <message>
      <source>Insulation of the roof</source>
      <translation>Schalldämm-Maß des Dachs</translation>
    </message>
    <message>
      <source>Insulation of the walls</source>
      <translation>Schalldämm-Maß der Wände</translation>
    </message>
    <message>
      <source>Intermediate value (TA Lärm 6.7)</source>
      <translation>Zwischenwert (Nr. 6.7 TA Lärm)</translation>
    </message>
    <message>
      <source>Interval [dB]</source>
      <translation>Klassenbreite [dB]</translation>
    </message>
    <message>
      <source>Invalid geometries repaired: {count}.</source>
      <translation>Reparierte ungültige Geometrien: {count}.</translation>
    </message>
    <message>
      <source>Is the measured noise permissible?</source>
      <translation>Sind die gemessenen Geräusche zulässig?</translation>
    </message>
    <message>
      <source>Is the noise in adjoining rooms permissible?</source>
      <translation>Sind die Geräusche in baulich verbundenen Räumen zulässig?</translation>
    </message>
    <message>
      <source>Isophone bands</source>
      <translation>Isophonenflächen</translation>
    </message>
    <message>
      <source>Isophone lines</source>
      <translation>Isophonenlinien</translation>
    </message>
    <message>
      <source>Isophones</source>
      <translation>Isophonen</translation>
    </message>
    <message>
      <source>It already has a sound power in lw or lw_unit, which would be overwritten. Use it as a source as it is, or empty that field.</source>
      <translation>Das Objekt hat schon eine Schallleistung in lw oder lw_unit, die überschrieben würde. Verwenden Sie es unverändert als Quelle oder leeren Sie das Feld.</translation>
    </message>
    <message>
      <source>It already has this prior load, so one that was measured here does not count.</source>
      <translation>Er hat diese Vorbelastung bereits, daher zählt eine hier gemessene nicht.</translation>
    </message>
    <message>
      <source>It becomes several sources, so its peak would count several times in the peak group. Empty this field, or give the peak to a source of its own.</source>
      <translation>Aus dem Objekt werden mehrere Quellen, sodass seine Geräuschspitze in der Spitzenpegelgruppe mehrfach zählen würde. Leeren Sie dieses Feld, oder geben Sie die Spitze einer eigenen Quelle.</translation>
    </message>
    <message>
      <source>It belongs on a wall that is only {height} m high there. It reaches the roof and is heard behind the hall, where the levels are too high. Lower it, or correct the height of the building.</source>
      <translation>Die Quelle gehört an eine Wand, die dort nur {height} m hoch ist. Sie erreicht das Dach und ist hinter der Halle zu hören, wo die Pegel zu hoch ausfallen. Setzen Sie sie tiefer oder korrigieren Sie die Höhe des Gebäudes.</translation>
    </message>
    <message>
      <source>It builds on “{name}”, which has failed. Correct that first.</source>
      <translation>Sie baut auf der fehlgeschlagenen Berechnung „{name}“ auf. Korrigieren Sie diese zuerst.</translation>
    </message>
    <message>
      <source>It counts as 20 dB at most. An end that is left empty lets no sound round.</source>
      <translation>Es zählen höchstens 20 dB. Um ein Ende ohne Angabe gelangt kein Schall.</translation>
    </message>
    <message>
      <source>It counts as the same receiver as a point of this name {distance} m away. Check both.</source>
      <translation>Er gilt als derselbe Immissionsort wie ein {distance} m entfernter Punkt dieses Namens. Prüfen Sie beide.</translation>
    </message>
    <message>
      <source>It counts under 500 m, and for trams under 200 m. Empty: straight.</source>
      <translation>Er zählt unter 500 m, bei Straßenbahnen unter 200 m. Leer: gerade.</translation>
    </message>
    <message>
      <source>It counts where no prior load is typed in or measured.</source>
      <translation>Sie zählt, wo keine Vorbelastung eingetragen oder gemessen ist.</translation>
    </message>
    <message>
      <source>It does not record which of its NoData cells are buildings, so they all count as not calculated. Use an unchanged result of “Noise map”.</source>
      <translation>Die Karte vermerkt nicht, welche ihrer NoData-Zellen Gebäude sind; daher gelten alle als nicht berechnet. Verwenden Sie ein unverändertes Ergebnis von „Lärmkarte“.</translation>
    </message>
    <message>
      <source>It does not rise above the ground and is left out. Give it a height if it is to screen.</source>
      <translation>Das Objekt ragt nicht über das Gelände und wird ausgelassen. Geben Sie ihm eine Höhe, wenn es abschirmen soll.</translation>
    </message>
    <message>
      <source>It follows the terrain.</source>
      <translation>Es folgt dem Gelände.</translation>
    </message>
    <message>
      <source>It gets the surcharge for rest periods, which the noise map lacks. Calculate the map for the area type WA too, and give that as “Noise map with rest periods”.</source>
      <translation>Das Gebiet erhält den Ruhezeitenzuschlag, der in der Lärmkarte fehlt. Berechnen Sie die Karte auch für die Gebietsart WA und geben Sie diese als „Lärmkarte mit Ruhezeiten“ an.</translation>
    </message>
    <message>
      <source>It gives the prior load of the receiver at this place.</source>
      <translation>Die Messung ergibt die Vorbelastung des Immissionsorts an dieser Stelle.</translation>
    </message>
    <message>
      <source>It has a business type, so the sources on it are not used. Keep one of the two.</source>
      <translation>Die Fläche hat einen Betriebstyp; die Quellen darauf werden daher nicht verwendet. Behalten Sie nur eines von beiden.</translation>
    </message>
    <message>
      <source>It has a power for the night, but its hours end before it. Extend hours, or empty this field.</source>
      <translation>Für die Nacht ist eine Schallleistung angegeben, aber die Betriebszeit endet vorher. Verlängern Sie hours oder leeren Sie dieses Feld.</translation>
    </message>
    <message>
      <source>It has a road_class, so it is a public road, but it is rated as part of the plant. Leave it out, and use “Traffic levels at receivers” or “Traffic on public roads (TA Lärm 7.4)”.</source>
      <translation>Das Objekt hat eine road_class, ist also eine öffentliche Straße, wird aber als Teil der Anlage beurteilt. Lassen Sie es weg, und verwenden Sie „Verkehrslärm an Immissionsorten“ oder die Prüfung nach TA Lärm Nr. 7.4.</translation>
    </message>
    <message>
      <source>It has another datum than the layer “{other}”, and may be shifted by metres. Check that they line up on the map; if not, choose another transformation in the project's properties.</source>
      <translation>Der Layer hat ein anderes geodätisches Datum als der Layer „{other}“ und kann um Meter verschoben sein. Prüfen Sie in der Karte, ob beide zueinander passen; wählen Sie sonst in den Projekteigenschaften eine andere Transformation.</translation>
    </message>
    <message>
      <source>It has features {distance} km from the map's extent. Check the CRS of both.</source>
      <translation>Der Layer hat Objekte, die {distance} km von der Ausdehnung der Karte entfernt liegen. Prüfen Sie das KBS von beiden.</translation>
    </message>
    <message>
      <source>It has fields of a plant's road, which do not count here: {names}. A road on premises is rated with the plant, through “Roads”. If it is public, empty them.</source>
      <translation>Das Objekt hat Felder einer Betriebsstraße, die hier nicht zählen: {names}. Eine Straße auf dem Betriebsgelände wird mit der Anlage beurteilt, über „Straßen“. Leeren Sie die Felder, wenn sie öffentlich ist.</translation>
    </message>
    <message>
      <source>It has lr_day, but DIN 4109 treats each kind of noise differently. Use the traffic levels, or rename the fields to road_, rail_ or com_day and _night.</source>
      <translation>Er hat lr_day, aber die DIN 4109 behandelt jede Lärmart anders. Verwenden Sie die Verkehrslärmpegel, oder benennen Sie die Felder in road_, rail_ oder com_day und _night um.</translation>
    </message>
    <message>
      <source>It has mixed with the other traffic</source>
      <translation>Er hat sich mit dem übrigen Verkehr vermischt</translation>
    </message>
    <message>
      <source>It has no cost and is left out. Enter one if a plan may build it.</source>
      <translation>Die Wand hat keine Kosten und bleibt unberücksichtigt. Tragen Sie Kosten ein, wenn ein Plan sie bauen darf.</translation>
    </message>
    <message>
      <source>It has no field pass_day. Take the output of “Check a project against its contingents”.</source>
      <translation>Das Feld pass_day fehlt. Nehmen Sie die Ausgabe von „Vorhaben auf Einhaltung der Kontingente prüfen“.</translation>
    </message>
    <message>
      <source>It has no field {field}, so that period counts as silent.</source>
      <translation>Er hat kein Feld {field}, daher gilt dieser Zeitraum als still.</translation>
    </message>
    <message>
      <source>It has no free façade that is long and high enough, so it gets no receivers.</source>
      <translation>Das Gebäude hat keine freie Fassade, die lang und hoch genug ist, und erhält daher keine Immissionsorte.</translation>
    </message>
    <message>
      <source>It has no l_afmax, so its peaks are not rated.</source>
      <translation>Ohne l_afmax werden die Spitzenpegel nicht beurteilt.</translation>
    </message>
    <message>
      <source>It has no lorries. Fill in their shares or road_class, or 0 if there are none.</source>
      <translation>Die Straße hat keine Lkw. Füllen Sie deren Anteile oder road_class aus, oder tragen Sie 0 ein, wenn keine fahren.</translation>
    </message>
    <message>
      <source>It has no movements at night, so it needs no distance.</source>
      <translation>Er hat nachts keine Bewegungen und braucht daher keinen Abstand.</translation>
    </message>
    <message>
      <source>It has no planning value. Use the receivers that “Noise contingents” wrote.</source>
      <translation>Der Immissionsort hat keinen Planwert. Verwenden Sie die Immissionsorte aus der „Geräuschkontingentierung“.</translation>
    </message>
    <message>
      <source>It has no power for this period and is silent then: {period}. Fill that in if it runs.</source>
      <translation>Sie hat für diesen Zeitraum keine Schallleistung und ist dann still: {period}. Tragen Sie sie ein, wenn die Quelle läuft.</translation>
    </message>
    <message>
      <source>It has no roof, so its closed sides count as walls, and its gates as open or shut.</source>
      <translation>Die Einhausung hat kein Dach. Ihre geschlossenen Seiten zählen als Wände, ihre Tore als offen oder geschlossen.</translation>
    </message>
    <message>
      <source>It has nothing to act on in this variant, and is left out.</source>
      <translation>Die Maßnahme betrifft in dieser Variante nichts und bleibt unberücksichtigt.</translation>
    </message>
    <message>
      <source>It has opening times but no gate. Choose the gate's material, or empty the times.</source>
      <translation>Es sind Öffnungszeiten angegeben, aber kein Tor. Wählen Sie das Bauteil des Tors, oder leeren Sie die Zeiten.</translation>
    </message>
    <message>
      <source>It holds no buildings.</source>
      <translation>Gebäude sind nicht berücksichtigt.</translation>
    </message>
    <message>
      <source>It is a substitute receiver, and is left out here.</source>
      <translation>Es ist ein Ersatzimmissionsort, der hier ausgelassen wird.</translation>
    </message>
    <message>
      <source>It is compared with the A-level measured in the room. Fill in l_aeq too.</source>
      <translation>Er wird mit dem im Raum gemessenen A-Pegel verglichen. Füllen Sie auch l_aeq aus.</translation>
    </message>
    <message>
      <source>It is empty. Draw the ground that the project occupies.</source>
      <translation>Er ist leer. Zeichnen Sie die Fläche, die das Vorhaben einnimmt.</translation>
    </message>
    <message>
      <source>It is larger than its side, which is {width} m wide and {height} m high. Make it smaller.</source>
      <translation>Die Öffnung ist größer als ihre Seite, die {width} m breit und {height} m hoch ist. Verkleinern Sie sie.</translation>
    </message>
    <message>
      <source>It is left out, because its variant and the one planned for differ in these sources: {names}. Draw the structure in a copy of the variant that is planned for.</source>
      <translation>Die Maßnahme bleibt unberücksichtigt, weil sich ihre Variante und die geplante in diesen Quellen unterscheiden: {names}. Zeichnen Sie das Bauwerk in einer Kopie der geplanten Variante.</translation>
    </message>
    <message>
      <source>It is marked as a tunnel, but is calculated in the open. Leave out what is covered.</source>
      <translation>Der Verkehrsweg ist als Tunnel gekennzeichnet, wird aber im Freien berechnet. Lassen Sie überdeckte Abschnitte weg.</translation>
    </message>
    <message>
      <source>It is more than 20 dB over the A-level, which points to harmful low frequencies (TA Lärm 7.3). Have them examined, whatever the verdict is.</source>
      <translation>Er liegt mehr als 20 dB über dem A-Pegel, was auf schädliche tieffrequente Geräusche hinweist (Nr. 7.3 TA Lärm). Lassen Sie sie unabhängig von der Bewertung untersuchen.</translation>
    </message>
    <message>
      <source>It is more than 3 dB louder than the forecast, which may be too low. Check its sources.</source>
      <translation>Der Messwert liegt mehr als 3 dB über der Prognose, die daher zu niedrig sein kann. Prüfen Sie ihre Quellen.</translation>
    </message>
    <message>
      <source>It is not among the receivers to protect.</source>
      <translation>Er gehört nicht zu den zu schützenden Immissionsorten.</translation>
    </message>
    <message>
      <source>It is not counted for these sources, whose rating level need not fall with their time: {names}. To count it, take it in a copy of the variant, and name that in a measure “structure”.</source>
      <translation>Sie wird für diese Quellen nicht angerechnet, deren Beurteilungspegel nicht mit ihrer Einwirkzeit sinken muss: {names}. Damit sie zählt, setzen Sie sie in einer Kopie der Variante um und nennen Sie diese in einer Maßnahme „structure“.</translation>
    </message>
    <message>
      <source>It is not known where the level was measured. Fill in distance, or the machine's sizes.</source>
      <translation>Es ist unbekannt, wo der Pegel gemessen wurde. Füllen Sie distance oder die Abmessungen der Maschine aus.</translation>
    </message>
    <message>
      <source>It is not shown that all requirements are met ({verdict}).</source>
      <translation>Es ist nicht nachgewiesen, dass alle Anforderungen eingehalten werden ({verdict}).</translation>
    </message>
    <message>
      <source>It is open in QGIS or in another program. Remove its layer from the project or close that program, or choose another name.</source>
      <translation>Die Datei ist in QGIS oder einem anderen Programm geöffnet. Entfernen Sie ihren Layer aus dem Projekt, schließen Sie das Programm, oder wählen Sie einen anderen Namen.</translation>
    </message>
    <message>
      <source>It is proven that no set of these measures passes.</source>
      <translation>Es ist bewiesen, dass keine Auswahl dieser Maßnahmen genügt.</translation>
    </message>
    <message>
      <source>It is subtracted from a level that was measured downwind.</source>
      <translation>Sie wird von einem bei Mitwind gemessenen Pegel abgezogen.</translation>
    </message>
    <message>
      <source>It is taken off the sound power in every octave, as by a silencer or quieter plant.</source>
      <translation>Sie wird in jeder Oktave von der Schallleistung abgezogen, etwa für einen Schalldämpfer oder ein leiseres Gerät.</translation>
    </message>
    <message>
      <source>It is tested as a peak.</source>
      <translation>Er wird als Spitzenpegel geprüft.</translation>
    </message>
    <message>
      <source>It is too near to the car park “{name}”. Calculate its peaks.</source>
      <translation>Er liegt zu nah am Parkplatz „{name}“. Berechnen Sie seine Spitzenpegel.</translation>
    </message>
    <message>
      <source>It is unknown where these affected areas of neighbouring plans lie, so their contingents cannot be counted: {zones}. Give their outlines as 'Affected areas of neighbouring plans', enter their names in the receivers' field zone, or delete the rows of areas in which no receiver lies.</source>
      <translation>Die Lage dieser betroffenen Gebiete benachbarter Pläne ist unbekannt; ihre Kontingente lassen sich daher nicht anrechnen: {zones}. Geben Sie ihre Umrisse als „Betroffene Gebiete benachbarter Pläne“ an, tragen Sie ihre Namen im Feld zone der Immissionsorte ein, oder löschen Sie die Zeilen der Gebiete, in denen kein Immissionsort liegt.</translation>
    </message>
    <message>
      <source>It is {distance} m from the car park “{name}”, and should be at least {least} m.</source>
      <translation>Der Abstand zum Parkplatz „{name}“ beträgt {distance} m und sollte mindestens {least} m betragen.</translation>
    </message>
    <message>
      <source>It lacks its angles or its reference point. Use the sectors of “Noise contingents”.</source>
      <translation>Dem Sektor fehlen die Winkel oder der Bezugspunkt. Verwenden Sie die Sektoren aus der „Geräuschkontingentierung“.</translation>
    </message>
    <message>
      <source>It leads through a closed side of the enclosure “{name}”, which stays closed. If vehicles drive in, put a gate or an open side there.</source>
      <translation>Die Quelle führt durch eine geschlossene Seite der Einhausung „{name}“, die geschlossen bleibt. Fahren Fahrzeuge hinein, setzen Sie dort ein Tor oder eine offene Seite.</translation>
    </message>
    <message>
      <source>It lies in an affected area and has no addition. Give the neighbouring plan's contingents per affected area, or enter 0 in add_day and add_night if it has none.</source>
      <translation>Er liegt in einem betroffenen Gebiet und hat kein Zusatzkontingent. Geben Sie die Kontingente je betroffenem Gebiet des benachbarten Plans an, oder tragen Sie 0 in add_day und add_night ein, wenn er keine hat.</translation>
    </message>
    <message>
      <source>It lies in an affected area, whose contingents may be lower than the basic ones. Give the plan's contingents per affected area, or enter 0 in add_day and add_night if the plan has none.</source>
      <translation>Er liegt in einem betroffenen Gebiet, dessen Kontingente niedriger als die Grundkontingente sein können. Geben Sie die Kontingente je betroffenem Gebiet an, oder tragen Sie 0 in add_day und add_night ein, wenn der Plan keine hat.</translation>
    </message>
    <message>
      <source>It lies more than {distance} m from a free side of the enclosure. Move it onto one.</source>
      <translation>Der Punkt liegt mehr als {distance} m von einer freien Seite der Einhausung entfernt. Setzen Sie ihn auf eine Seite.</translation>
    </message>
    <message>
      <source>It lies more than {distance} m from a wall. Move it onto one, or set position to roof.</source>
      <translation>Das Bauteil liegt mehr als {distance} m von einer Wand entfernt. Verschieben Sie es auf eine Wand oder setzen Sie position auf „Dach“ (roof).</translation>
    </message>
    <message>
      <source>It lies on a wall that another building or the ground covers. Move it to a free wall.</source>
      <translation>Das Bauteil liegt in einer Wand, die ein anderes Gebäude oder das Gelände verdeckt. Verschieben Sie es an eine freie Wand.</translation>
    </message>
    <message>
      <source>It lies on no plot and is left out. Move it onto the plot that it belongs to.</source>
      <translation>Die Quelle liegt auf keiner Fläche und wird ausgelassen. Verschieben Sie sie auf die zugehörige Fläche.</translation>
    </message>
    <message>
      <source>It lies outside the terrain and takes the nearest elevation. Extend the terrain if it matters.</source>
      <translation>Das Objekt liegt außerhalb des Geländes und erhält die nächstgelegene Geländehöhe. Erweitern Sie das Gelände, wenn es darauf ankommt.</translation>
    </message>
    <message>
      <source>It lies outside the terrain or in a large hole of it. Use a terrain that covers it.</source>
      <translation>Das Objekt liegt außerhalb des Geländes oder in einer großen Lücke darin. Verwenden Sie ein Gelände, das es abdeckt.</translation>
    </message>
    <message>
      <source>It lies wholly within buildings. Draw it beside them, or make the building a hall.</source>
      <translation>Die Einhausung liegt ganz in Gebäuden. Zeichnen Sie sie daneben, oder erfassen Sie das Gebäude als Halle.</translation>
    </message>
    <message>
      <source>It lies within a radiating area. Move it to the boundary of the protected plot.</source>
      <translation>Der Immissionsort liegt in einer abstrahlenden Fläche. Verschieben Sie ihn auf die Grenze der geschützten Fläche.</translation>
    </message>
    <message>
      <source>It lies {distance} km from the layer “{other}”. Check that both have the right CRS.</source>
      <translation>Der Layer liegt {distance} km vom Layer „{other}“ entfernt. Prüfen Sie, ob beide das richtige KBS haben.</translation>
    </message>
    <message>
      <source>It lies {distance} km from the nearest source. Check the CRS, the order of east and north and the digits of the coordinates, or leave it out.</source>
      <translation>Die Entfernung zur nächsten Quelle beträgt {distance} km. Prüfen Sie das KBS, die Reihenfolge von Rechts- und Hochwert und die Ziffern der Koordinaten, oder lassen Sie das Objekt weg.</translation>
    </message>
    <message>
      <source>It lies {distance} km from where levels are wanted. Check the CRS, the order of east and north and the digits of the coordinates, or leave it out.</source>
      <translation>Die Entfernung zu den Orten, für die Pegel gesucht sind, beträgt {distance} km. Prüfen Sie das KBS, die Reihenfolge von Rechts- und Hochwert und die Ziffern der Koordinaten, oder lassen Sie das Objekt weg.</translation>
    </message>
    <message>
      <source>It names none of the plan's affected areas ({zones}), whose contingents are in part lower than the basic ones. Enter its area in this field, and leave it empty only for a receiver outside them all.</source>
      <translation>Er nennt keines der betroffenen Gebiete des Plans ({zones}), deren Kontingente teils niedriger als die Grundkontingente sind. Tragen Sie sein Gebiet in dieses Feld ein, und lassen Sie es nur für einen Immissionsort außerhalb aller Gebiete leer.</translation>
    </message>
    <message>
      <source>It needs a time of day and LAeq in each row, and LAFmax for peaks and impulses.</source>
      <translation>Jede Zeile braucht eine Uhrzeit und LAeq, für Spitzenpegel und Impulse auch LAFmax.</translation>
    </message>
    <message>
      <source>It overlaps another enclosure: {other}. Draw one outline, or put them into two variants.</source>
      <translation>Die Einhausung überschneidet sich mit einer anderen: {other}. Zeichnen Sie einen gemeinsamen Umriss, oder ordnen Sie beide verschiedenen Varianten zu.</translation>
    </message>
    <message>
      <source>It overlaps another opening. Give both a width, or delete one.</source>
      <translation>Die Öffnung überschneidet sich mit einer anderen. Geben Sie beiden eine Breite, oder löschen Sie eine.</translation>
    </message>
    <message>
      <source>It passes the 15 dB rule only by this limit, which is above the {usual} dB of its area type in TA Lärm. Empty the field unless the higher limit is the one that holds by TA Lärm.</source>
      <translation>Er hält die Relevanzgrenze von 15 dB nur mit diesem Richtwert ein, der über den {usual} dB seiner Gebietsart nach TA Lärm liegt. Leeren Sie das Feld, wenn nicht der höhere Richtwert nach TA Lärm gilt.</translation>
    </message>
    <message>
      <source>It passes through the roof of the enclosure “{name}”. Split it at the roof.</source>
      <translation>Die Quelle durchstößt das Dach der Einhausung „{name}“. Teilen Sie sie am Dach.</translation>
    </message>
    <message>
      <source>It reaches down to 0 m, at least {depth} m under all others. Delete it if it has no elevation.</source>
      <translation>Das Objekt reicht bis 0 m hinab, mindestens {depth} m unter alle anderen. Löschen Sie es, wenn es keine Höhe hat.</translation>
    </message>
    <message>
      <source>It replaces the result of an earlier run on the same input.</source>
      <translation>Es ersetzt das Ergebnis einer früheren Berechnung mit derselben Eingabe.</translation>
    </message>
    <message>
      <source>It runs through buildings, such as {building} of the layer “{layer}”, and is silent there. Check its position and its lanes.</source>
      <translation>Das Objekt verläuft durch Gebäude, etwa {building} des Layers „{layer}“, und strahlt dort nicht ab. Prüfen Sie Lage und Fahrstreifen.</translation>
    </message>
    <message>
      <source>It runs within 10 cm of a façade, or joins a wall that does, and is set on that façade.</source>
      <translation>Sie verläuft höchstens 10 cm neben einer Fassade oder schließt an eine solche Wand an und wird auf diese Fassade gelegt.</translation>
    </message>
    <message>
      <source>It sees the source over the highest wall. Move the candidate nearer to the source.</source>
      <translation>Er sieht die Quelle über die höchste Wand hinweg. Rücken Sie die mögliche Wand näher an die Quelle.</translation>
    </message>
    <message>
      <source>It stands within {distance} m of an opening of the enclosure “{name}”. A diffuse field leaves out its direct sound, so the levels in front of the opening can be too low.</source>
      <translation>Die Quelle steht weniger als {distance} m von einer Öffnung der Einhausung „{name}“ entfernt. Ein diffuses Schallfeld enthält ihren Direktschall nicht, sodass die Pegel vor der Öffnung zu niedrig sein können.</translation>
    </message>
    <message>
      <source>It stands {height} m above the terrain. Check the elevation.</source>
      <translation>Das Objekt liegt {height} m über dem Gelände. Prüfen Sie die absolute Höhe.</translation>
    </message>
    <message>
      <source>It was calculated by another version of Noise Planner.</source>
      <translation>Es wurde mit einer anderen Version von Noise Planner berechnet.</translation>
    </message>
    <message>
      <source>It was made for ground at {made} m, but that lies at {actual} m. {remedy}</source>
      <translation>Die Quelle wurde für ein Gelände auf {made} m erzeugt, es liegt aber auf {actual} m. {remedy}</translation>
    </message>
    <message>
      <source>Item</source>
      <translation>Angabe</translation>
    </message>
    <message>
      <source>Its CRS cannot be transformed to that of the other layers. Assign the right CRS.</source>
      <translation>Das KBS lässt sich nicht in das der anderen Layer transformieren. Weisen Sie das richtige KBS zu.</translation>
    </message>
    <message>
      <source>Its absorption is at least {alpha}.</source>
      <translation>Ihr Absorptionsgrad beträgt mindestens {alpha}.</translation>
    </message>
    <message>
      <source>Its additions are those of sectors. Give the sectors of the same run too.</source>
      <translation>Die Zusatzkontingente stammen aus Sektoren. Geben Sie auch die Sektoren derselben Berechnung an.</translation>
    </message>
    <message>
      <source>Its area of {area} m² is more than the hall's whole shell. Correct area.</source>
      <translation>Das Bauteil ist mit {area} m² größer als die ganze Außenhaut der Halle. Korrigieren Sie area.</translation>
    </message>
    <message>
      <source>Its crest lies {height} m above the ground. Give a height, or the terrain for its elevation.</source>
      <translation>Die Krone liegt {height} m über dem Gelände. Geben Sie eine Höhe an, oder das Gelände zur absoluten Höhe.</translation>
    </message>
    <message>
      <source>Its drive or folder cannot be reached. Connect the drive, or choose another folder.</source>
      <translation>Das Laufwerk oder der Ordner ist nicht erreichbar. Verbinden Sie das Laufwerk, oder wählen Sie einen anderen Ordner.</translation>
    </message>
    <message>
      <source>Its elevation is {gap} m or more from those of the others. Check it.</source>
      <translation>Die absolute Höhe weicht um {gap} m oder mehr von denen der anderen ab. Prüfen Sie sie.</translation>
    </message>
    <message>
      <source>Its elevation puts it on the ground. If it stands higher, fill in the field height.</source>
      <translation>Nach seiner absoluten Höhe liegt das Objekt auf dem Boden. Liegt es höher, füllen Sie das Feld height aus.</translation>
    </message>
    <message>
      <source>Its emission at night is not known. Fill lw_night, or set operates to day.</source>
      <translation>Die Emission in der Nacht ist unbekannt. Füllen Sie lw_night aus oder setzen Sie operates auf „Nur tags“ (day).</translation>
    </message>
    <message>
      <source>Its emission by day is not known. Fill lw_day, or set operates to night.</source>
      <translation>Die Emission am Tag ist unbekannt. Füllen Sie lw_day aus oder setzen Sie operates auf „Nur nachts“ (night).</translation>
    </message>
    <message>
      <source>Its height above the crest. Empty: no wall.</source>
      <translation>Ihre Höhe über der Krone. Leer: keine Wand.</translation>
    </message>
    <message>
      <source>Its kind of noise is sport or leisure, but here it counts as a business.</source>
      <translation>Die Lärmart ist Sport oder Freizeit, aber hier zählt die Quelle als Betrieb.</translation>
    </message>
    <message>
      <source>Its levels are interpolated onto other cells, which blurs sharp shadows.</source>
      <translation>Die Pegel werden auf andere Zellen interpoliert, was scharfe Schallschatten verwischt.</translation>
    </message>
    <message>
      <source>Its levels were not rated in the times of TA Lärm, for which contingents hold. Calculate them again by TA Lärm, and not as public traffic.</source>
      <translation>Seine Pegel wurden nicht in den Beurteilungszeiten der TA Lärm gebildet, für die Kontingente gelten. Berechnen Sie sie erneut nach TA Lärm und nicht als öffentlichen Verkehr.</translation>
    </message>
    <message>
      <source>Its middle must lie on the free wall. Enter a height between {bottom} and {top} m.</source>
      <translation>Die Mitte des Bauteils muss auf der freien Wand liegen. Geben Sie eine Höhe zwischen {bottom} und {top} m ein.</translation>
    </message>
    <message>
      <source>Its name, for contingents by annex A.4.</source>
      <translation>Sein Name, für Kontingente nach Anhang A.4.</translation>
    </message>
    <message>
      <source>Its numbers are 0, so it gives no source.</source>
      <translation>Die Anzahl ist 0; das Objekt ergibt daher keine Quelle.</translation>
    </message>
    <message>
      <source>Its outdoor level is over 80 dB(A), where the authority sets the requirement.</source>
      <translation>Sein Außenlärmpegel liegt über 80 dB(A); dort legt die Behörde die Anforderung fest.</translation>
    </message>
    <message>
      <source>Its position is the roof, but it lies outside the hall. Move it onto the roof.</source>
      <translation>Das Bauteil soll im Dach liegen, liegt aber außerhalb der Halle. Verschieben Sie es auf das Dach.</translation>
    </message>
    <message>
      <source>Its power is not known. Fill in event, lw_run or lw_1h.</source>
      <translation>Die Schallleistung ist unbekannt. Füllen Sie event, lw_run oder lw_1h aus.</translation>
    </message>
    <message>
      <source>Its receivers have no area type, and so no limit. Fill area_type, or give a zoning layer that covers it.</source>
      <translation>Die zugehörigen Immissionsorte haben keine Gebietsart und damit keinen Richtwert. Füllen Sie area_type aus oder geben Sie eine Gebietsausweisung an, die das Objekt abdeckt.</translation>
    </message>
    <message>
      <source>Its reference point is not its tip, as after a change of CRS. Calculate it again.</source>
      <translation>Der Bezugspunkt liegt nicht in der Spitze des Sektors, etwa nach einem Wechsel des KBS. Berechnen Sie ihn neu.</translation>
    </message>
    <message>
      <source>Its sound power depends on a number. Fill in number.</source>
      <translation>Die Schallleistung hängt von einer Anzahl ab. Füllen Sie number aus.</translation>
    </message>
    <message>
      <source>Its sound power holds for hard ground, but it stands on ground with G = {found}, so its levels can be several decibels too low. Draw the paved area in the ground layer with g = 0. For a level that was measured over porous ground, fill in the measurement's g instead.</source>
      <translation>Die Schallleistung gilt für harten Boden, die Quelle steht aber auf Boden mit G = {found}; ihre Pegel können daher um mehrere Dezibel zu niedrig sein. Zeichnen Sie die befestigte Fläche im Boden-Layer mit g = 0. Wurde ein Pegel über porösem Boden gemessen, füllen Sie stattdessen g der Messung aus.</translation>
    </message>
    <message>
      <source>Its sound power was derived for ground with G = {assumed}, but it stands on ground with G = {found}. Use the same ground factor in the emission model and in the calculation.</source>
      <translation>Die Schallleistung wurde für Boden mit G = {assumed} abgeleitet, die Quelle steht aber auf Boden mit G = {found}. Verwenden Sie im Emissionsmodell und in der Berechnung denselben Bodenfaktor.</translation>
    </message>
    <message>
      <source>Its surface: {facing}.</source>
      <translation>Ihre Oberfläche: {facing}.</translation>
    </message>
    <message>
      <source>Its top is {depth} m below the ground. Correct the elevation, or give a height instead.</source>
      <translation>Die Oberkante liegt {depth} m unter dem Gelände. Korrigieren Sie die absolute Höhe oder geben Sie stattdessen eine Höhe über Gelände an.</translation>
    </message>
    <message>
      <source>Its traffic is known for only one of day and night. No receiver can comply in the other.</source>
      <translation>Der Verkehr ist nur für den Tag oder nur für die Nacht bekannt. Im anderen Zeitraum kann kein Immissionsort als eingehalten gelten.</translation>
    </message>
    <message>
      <source>Its walls have no insulation. Choose a material, and mark the open sides with points.</source>
      <translation>Die Wände haben keine Schalldämmung. Wählen Sie ein Bauteil, und markieren Sie offene Seiten mit Punkten.</translation>
    </message>
    <message>
      <source>Joins any number of source layers into one each of points, lines and areas, as a calculation takes them.

The layers may differ in their geometry, CRS and fields. Fields are matched without regard to case; one whose types differ becomes text, so that no value is lost. An output may be empty.</source>
      <translation>Führt beliebig viele Quellenlayer zu je einem Layer für Punkte, Linien und Flächen zusammen, wie eine Berechnung sie erwartet.

Die Layer dürfen sich in Geometrie, KBS und Feldern unterscheiden. Felder werden ohne Rücksicht auf Groß- und Kleinschreibung zugeordnet; ein Feld mit verschiedenen Typen wird zu Text, damit kein Wert verloren geht. Eine Ausgabe kann leer sein.</translation>
    </message>
    <message>
      <source>Joins elevation tiles to one terrain raster for the area needed: XYZ lists and rasters of any format, also in ZIP files. Spot heights and contours from a list, a DXF drawing or a vector file are triangulated. Use a bare-earth model (DGM), not a surface model (DOM), in which trees and houses would screen like hills.

The tiles keep their own cells unless you give a cell size. Coarser cells calculate faster, but flatten berms and the edges of cuttings. Gaps stay NoData; the calculation fills the small ones.</source>
      <translation>Fügt Höhenkacheln zu einem Geländeraster für das benötigte Gebiet zusammen: XYZ-Listen und Raster in beliebigem Format, auch in ZIP-Dateien. Höhenpunkte und Höhenlinien aus einer Liste, einer DXF-Zeichnung oder einer Vektordatei werden zu Dreiecken vermascht. Verwenden Sie ein Geländemodell (DGM), kein Oberflächenmodell (DOM), in dem Bäume und Häuser wie Hügel abschirmen würden.

Die Kacheln behalten ihre Zellen, wenn Sie keine Rasterweite angeben. Gröbere Zellen rechnen schneller, flachen aber Wälle und Böschungskanten ab. Lücken bleiben NoData; kleine füllt die Berechnung auf.</translation>
    </message>
    <message>
      <source>Junction</source>
      <translation>Knotenpunkt</translation>
    </message>
    <message>
      <source>Junction with traffic lights</source>
      <translation>Knotenpunkt mit Lichtzeichenanlage</translation>
    </message>
    <message>
      <source>Junctions</source>
      <translation>Knotenpunkte</translation>
    </message>
    <message>
      <source>Keep canopies, carports, bridges and masts</source>
      <translation>Überdachungen, Carports, Brücken und Masten behalten</translation>
    </message>
    <message>
      <source>Key of the result</source>
      <translation>Schlüssel des Ergebnisses</translation>
    </message>
    <message>
      <source>Kind</source>
      <translation>Art</translation>
    </message>
    <message>
      <source>Kind of area</source>
      <translation>Art der Fläche</translation>
    </message>
    <message>
      <source>Kind of bridge</source>
      <translation>Brückenart</translation>
    </message>
    <message>
      <source>Kind of car park</source>
      <translation>Parkplatzart</translation>
    </message>
    <message>
      <source>Kind of junction</source>
      <translation>Knotenpunkttyp</translation>
    </message>
    <message>
      <source>Kind of noise</source>
      <translation>Lärmart</translation>
    </message>
    <message>
      <source>Kind of path</source>
      <translation>Art des Ausbreitungswegs</translation>
    </message>
    <message>
      <source>Kind of stretch</source>
      <translation>Art des Abschnitts</translation>
    </message>
    <message>
      <source>Kind of track</source>
      <translation>Fahrbahnart</translation>
    </message>
    <message>
      <source>Kind of traffic</source>
      <translation>Verkehrsart</translation>
    </message>
    <message>
      <source>LAFTeq needs LAFmax in steps that make up 5 s, or the meter's own LAFTeq. It stays empty.</source>
      <translation>LAFTeq braucht LAFmax in Schritten, die sich zu 5 s ergänzen, oder das LAFTeq des Messgeräts. Das Feld bleibt leer.</translation>
    </message>
    <message>
      <source>LEK per m². A filled value is kept; an empty one is chosen.</source>
      <translation>LEK je m². Ein eingetragener Wert bleibt erhalten; ein leerer wird bestimmt.</translation>
    </message>
    <message>
      <source>LIK, without additions.</source>
      <translation>LIK, ohne Zusatzkontingente.</translation>
    </message>
    <message>
      <source>L_AE, measured beside the route. In place of lw_1h.</source>
      <translation>L_AE, neben dem Fahrweg gemessen. Anstelle von lw_1h.</translation>
    </message>
    <message>
      <source>L_W' of all directions together, in place of the traffic. D_K and D_refl are still added.</source>
      <translation>L_W' aller Richtungen zusammen, anstelle des Verkehrs. D_K und D_refl kommen noch hinzu.</translation>
    </message>
    <message>
      <source>L_W' of this direction, with all corrections.</source>
      <translation>L_W' dieser Richtung, mit allen Korrekturen.</translation>
    </message>
    <message>
      <source>L_lim</source>
      <translation>IRW</translation>
    </message>
    <message>
      <source>L_max,lim</source>
      <translation>L_max,zul</translation>
    </message>
    <message>
      <source>L_prior</source>
      <translation>L_vor</translation>
    </message>
    <message>
      <source>L_r,rail</source>
      <translation>L_r,Schiene</translation>
    </message>
    <message>
      <source>L_r,road</source>
      <translation>L_r,Straße</translation>
    </message>
    <message>
      <source>L_total</source>
      <translation>L_ges</translation>
    </message>
    <message>
      <source>La [dB(A)]</source>
      <translation>La [dB(A)]</translation>
    </message>
    <message>
      <source>Labels</source>
      <translation>Beschriftungen</translation>
    </message>
    <message>
      <source>Lakes and rivers. Railway noise that crosses them is up to 3 dB louder.</source>
      <translation>Seen und Flüsse. Schienenlärm, der sie überquert, ist bis zu 3 dB lauter.</translation>
    </message>
    <message>
      <source>Land on which dwellings or other protected rooms may be built.</source>
      <translation>Flächen, auf denen Wohnungen oder andere schutzbedürftige Räume errichtet werden dürfen.</translation>
    </message>
    <message>
      <source>Landscape</source>
      <translation>Querformat</translation>
    </message>
    <message>
      <source>Lanes</source>
      <translation>Fahrstreifen</translation>
    </message>
    <message>
      <source>Largest addition [dB]</source>
      <translation>Größtes Zusatzkontingent [dB]</translation>
    </message>
    <message>
      <source>Largest deviation</source>
      <translation>Größte Abweichung</translation>
    </message>
    <message>
      <source>Largest number of proposed sectors</source>
      <translation>Höchstzahl vorgeschlagener Sektoren</translation>
    </message>
    <message>
      <source>Largest possible gap to the optimum [dB]</source>
      <translation>Größter möglicher Abstand zum Optimum [dB]</translation>
    </message>
    <message>
      <source>Largest spread between the plots [dB]</source>
      <translation>Größte Spanne zwischen den Teilflächen [dB]</translation>
    </message>
    <message>
      <source>Largest step between segments [m]</source>
      <translation>Größter Höhensprung zwischen Abschnitten [m]</translation>
    </message>
    <message>
      <source>Largest tile size [cells]</source>
      <translation>Größte Kachelgröße [Zellen]</translation>
    </message>
    <message>
      <source>Lasting ones, such as friction modifiers.</source>
      <translation>Dauerhaft wirksame, etwa Reibmodifikatoren.</translation>
    </message>
    <message>
      <source>Later order against a licensed plant (TA Lärm 5.1)</source>
      <translation>Nachträgliche Anordnung bei einer genehmigungsbedürftigen Anlage (Nr. 5.1 TA Lärm)</translation>
    </message>
    <message>
      <source>Layer</source>
      <translation>Layer</translation>
    </message>
    <message>
      <source>Layer that it came from</source>
      <translation>Ursprungslayer</translation>
    </message>
    <message>
      <source>Layer “{layer}”</source>
      <translation>Layer „{layer}“</translation>
    </message>
    <message>
      <source>Least distance</source>
      <translation>Mindestabstand</translation>
    </message>
    <message>
      <source>Least distances</source>
      <translation>Mindestabstände</translation>
    </message>
    <message>
      <source>Least distances from car parks at night</source>
      <translation>Mindestabstände von Parkplätzen nachts</translation>
    </message>
    <message>
      <source>Least height above ground</source>
      <translation>Kleinste Höhe über Gelände</translation>
    </message>
    <message>
      <source>Least size of a reflector</source>
      <translation>Mindestgröße eines Reflektors</translation>
    </message>
    <message>
      <source>Least window rating Rw</source>
      <translation>Mindestschalldämm-Maß Rw der Fenster</translation>
    </message>
    <message>
      <source>Leave a few hundred metres round the sources and receivers. Empty: all that the files hold.</source>
      <translation>Lassen Sie einige hundert Meter Rand um Quellen und Immissionsorte. Leer: alles, was die Dateien enthalten.</translation>
    </message>
    <message>
      <source>Left empty, all bands that the maps share are used.</source>
      <translation>Ohne Angabe werden alle Kanäle verwendet, die die Karten gemeinsam haben.</translation>
    </message>
    <message>
      <source>Left empty, it is the day's band, or else the first.</source>
      <translation>Ohne Angabe der Kanal für den Tag, sonst der erste.</translation>
    </message>
    <message>
      <source>Left empty, it is the largest usual scale that shows the whole extent.</source>
      <translation>Ohne Angabe der größte übliche Maßstab, der die ganze Ausdehnung zeigt.</translation>
    </message>
    <message>
      <source>Left empty, it is the noise map's, or that of the sources, receivers and plots.</source>
      <translation>Ohne Angabe die der Lärmkarte oder die der Quellen, Immissionsorte und Teilflächen.</translation>
    </message>
    <message>
      <source>Left empty, it is the one that the study names.</source>
      <translation>Bleibt das Feld leer, gilt die in der Untersuchung genannte Datei.</translation>
    </message>
    <message>
      <source>Left empty, they are the rules that the noise map records, or else TA Lärm.</source>
      <translation>Ohne Angabe gilt das in der Lärmkarte vermerkte Regelwerk, sonst die TA Lärm.</translation>
    </message>
    <message>
      <source>Left out</source>
      <translation>Ausgeblendet</translation>
    </message>
    <message>
      <source>Legal basis of the contingents</source>
      <translation>Rechtsgrundlage der Kontingente</translation>
    </message>
    <message>
      <source>Legal hint: {hint}</source>
      <translation>Rechtlicher Hinweis: {hint}</translation>
    </message>
    <message>
      <source>Legend</source>
      <translation>Legende</translation>
    </message>
    <message>
      <source>Leisure (LAI guideline of 2015)</source>
      <translation>Freizeit (LAI-Freizeitlärmrichtlinie 2015)</translation>
    </message>
    <message>
      <source>Leisure facilities</source>
      <translation>Freizeitanlagen</translation>
    </message>
    <message>
      <source>Leisure noise</source>
      <translation>Freizeitlärm</translation>
    </message>
    <message>
      <source>Length</source>
      <translation>Länge</translation>
    </message>
    <message>
      <source>Length of the machine</source>
      <translation>Länge der Maschine</translation>
    </message>
    <message>
      <source>Length of the segments [m]</source>
      <translation>Länge der Abschnitte [m]</translation>
    </message>
    <message>
      <source>Length or area</source>
      <translation>Länge oder Fläche</translation>
    </message>
    <message>
      <source>Lengths and areas are measured in {crs}.</source>
      <translation>Längen und Flächen werden in {crs} gemessen.</translation>
    </message>
    <message>
      <source>Let the name {path} end in .gpkg.</source>
      <translation>Der Name {path} muss auf .gpkg enden.</translation>
    </message>
    <message>
      <source>Let the name {path} end in .pdf or .png.</source>
      <translation>Der Name {path} muss auf .pdf oder .png enden.</translation>
    </message>
    <message>
      <source>Level</source>
      <translation>Pegel</translation>
    </message>
    <message>
      <source>Level / limit</source>
      <translation>Pegel / Grenze</translation>
    </message>
    <message>
      <source>Level at 1 kHz</source>
      <translation>Pegel bei 1 kHz</translation>
    </message>
    <message>
      <source>Level at 125 Hz</source>
      <translation>Pegel bei 125 Hz</translation>
    </message>
    <message>
      <source>Level at 2 kHz</source>
      <translation>Pegel bei 2 kHz</translation>
    </message>
    <message>
      <source>Level at 250 Hz</source>
      <translation>Pegel bei 250 Hz</translation>
    </message>
    <message>
      <source>Level at 4 kHz</source>
      <translation>Pegel bei 4 kHz</translation>
    </message>
    <message>
      <source>Level at 500 Hz</source>
      <translation>Pegel bei 500 Hz</translation>
    </message>
    <message>
      <source>Level at 63 Hz</source>
      <translation>Pegel bei 63 Hz</translation>
    </message>
    <message>
      <source>Level at 8 kHz</source>
      <translation>Pegel bei 8 kHz</translation>
    </message>
    <message>
      <source>Level at night</source>
      <translation>Pegel nachts</translation>
    </message>
    <message>
      <source>Level at the distance</source>
      <translation>Pegel in diesem Abstand</translation>
    </message>
    <message>
      <source>Level by day</source>
      <translation>Pegel tags</translation>
    </message>
    <message>
      <source>Level crossing</source>
      <translation>Bahnübergang</translation>
    </message>
    <message>
      <source>Level difference</source>
      <translation>Pegeldifferenz</translation>
    </message>
    <message>
      <source>Level difference between the rooms</source>
      <translation>Schallpegeldifferenz zwischen den Räumen</translation>
    </message>
    <message>
      <source>Level exceeded 95 % of the time, LAF95</source>
      <translation>In 95 % der Zeit überschrittener Pegel LAF95</translation>
    </message>
    <message>
      <source>Level in the loud room</source>
      <translation>Pegel im lauten Raum</translation>
    </message>
    <message>
      <source>Level inside</source>
      <translation>Innenpegel</translation>
    </message>
    <message>
      <source>Level measured in the room</source>
      <translation>Im Raum gemessener Pegel</translation>
    </message>
    <message>
      <source>Level on Sundays at night</source>
      <translation>Pegel sonntags in der Nacht</translation>
    </message>
    <message>
      <source>Level on Sundays by day</source>
      <translation>Pegel sonntags am Tag</translation>
    </message>
    <message>
      <source>Level that is not exceeded with a probability of 90 %</source>
      <translation>Pegel, der mit einer Wahrscheinlichkeit von 90 % nicht überschritten wird</translation>
    </message>
    <message>
      <source>Level that other noise exceeds 95 % of the time</source>
      <translation>Pegel, den Fremdgeräusche in 95 % der Zeit überschreiten</translation>
    </message>
    <message>
      <source>Level while running</source>
      <translation>Pegel im Betrieb</translation>
    </message>
    <message>
      <source>Level with all sources running</source>
      <translation>Pegel bei Betrieb aller Quellen</translation>
    </message>
    <message>
      <source>Level with the plant's traffic</source>
      <translation>Pegel mit dem Anlagenverkehr</translation>
    </message>
    <message>
      <source>Level without the background</source>
      <translation>Pegel ohne Fremdgeräusch</translation>
    </message>
    <message>
      <source>Level without the plant's traffic</source>
      <translation>Pegel ohne den Anlagenverkehr</translation>
    </message>
    <message>
      <source>Level, rounded</source>
      <translation>Pegel, gerundet</translation>
    </message>
    <message>
      <source>Levels and noise maps</source>
      <translation>Pegel und Lärmkarten</translation>
    </message>
    <message>
      <source>Levels are written at the {count} worst of {total} receivers.</source>
      <translation>Pegel stehen an den {count} ungünstigsten von {total} Immissionsorten.</translation>
    </message>
    <message>
      <source>Levels at receivers</source>
      <translation>Pegel an Immissionsorten</translation>
    </message>
    <message>
      <source>Levels by TA Lärm at receivers of the same names. They stand in for empty com_day and com_night.</source>
      <translation>Pegel nach TA Lärm an gleichnamigen Immissionsorten. Sie ersetzen leere Felder com_day und com_night.</translation>
    </message>
    <message>
      <source>Levels by group</source>
      <translation>Teilpegel je Gruppe</translation>
    </message>
    <message>
      <source>Levels by source</source>
      <translation>Teilpegel je Quelle</translation>
    </message>
    <message>
      <source>Levels from a meter's log</source>
      <translation>Pegel aus einer Pegelaufzeichnung</translation>
    </message>
    <message>
      <source>Levels in rooms of the same building</source>
      <translation>Pegel in Räumen desselben Gebäudes</translation>
    </message>
    <message>
      <source>Levels in the rooms</source>
      <translation>Pegel in den Räumen</translation>
    </message>
    <message>
      <source>Levels in the section</source>
      <translation>Pegel im Schnitt</translation>
    </message>
    <message>
      <source>Levels measured at receivers: a point for each receiver and state of operation.</source>
      <translation>An Immissionsorten gemessene Pegel: ein Punkt je Immissionsort und Betriebszustand.</translation>
    </message>
    <message>
      <source>Levels on Sundays and holidays</source>
      <translation>Pegel an Sonn- und Feiertagen</translation>
    </message>
    <message>
      <source>Limit</source>
      <translation>Immissionsrichtwert</translation>
    </message>
    <message>
      <source>Limit at night</source>
      <translation>Immissionsrichtwert nachts</translation>
    </message>
    <message>
      <source>Limit by day</source>
      <translation>Immissionsrichtwert tags</translation>
    </message>
    <message>
      <source>Limit for outdoor living areas by day [dB(A)]</source>
      <translation>Schwelle für Außenwohnbereiche tags [dB(A)]</translation>
    </message>
    <message>
      <source>Limit for peaks</source>
      <translation>Richtwert für Geräuschspitzen</translation>
    </message>
    <message>
      <source>Limit for peaks at night</source>
      <translation>Richtwert für Geräuschspitzen nachts</translation>
    </message>
    <message>
      <source>Limit for peaks by day</source>
      <translation>Richtwert für Geräuschspitzen tags</translation>
    </message>
    <message>
      <source>Limit for the total load</source>
      <translation>Gesamt-Immissionswert</translation>
    </message>
    <message>
      <source>Limit of the 16. BImSchV at night</source>
      <translation>Grenzwert der 16. BImSchV nachts</translation>
    </message>
    <message>
      <source>Limit of the 16. BImSchV by day</source>
      <translation>Grenzwert der 16. BImSchV tags</translation>
    </message>
    <message>
      <source>Limiting receiver</source>
      <translation>Begrenzender Immissionsort</translation>
    </message>
    <message>
      <source>Limiting receiver at night</source>
      <translation>Begrenzender Immissionsort nachts</translation>
    </message>
    <message>
      <source>Limiting receiver by day</source>
      <translation>Begrenzender Immissionsort tags</translation>
    </message>
    <message>
      <source>Limits at every multiple, in place of the usual classes.</source>
      <translation>Grenzen bei jedem Vielfachen, anstelle der üblichen Klassen.</translation>
    </message>
    <message>
      <source>Limits of the area types</source>
      <translation>Richtwerte der Gebietsarten</translation>
    </message>
    <message>
      <source>Limits the contingents</source>
      <translation>Begrenzt die Kontingente</translation>
    </message>
    <message>
      <source>Line</source>
      <translation>Linie</translation>
    </message>
    <message>
      <source>Line of equal level</source>
      <translation>Linie gleichen Pegels</translation>
    </message>
    <message>
      <source>Line source</source>
      <translation>Linienquelle</translation>
    </message>
    <message>
      <source>Line sources</source>
      <translation>Linienquellen</translation>
    </message>
    <message>
      <source>Lines and areas are calculated as point sources that each stand for a part. The parts are small near the receiver and along the edges of shadows, and their powers add up to that of the source.

This writes the parts that carry the direct sound to one receiver: their centres, and the pieces of the lines and areas. Give the same obstacles and settings as for the levels. Reflections cut their own parts.</source>
      <translation>Linien und Flächen werden als Punktquellen berechnet, die je für ein Teilstück stehen. Nahe am Immissionsort und an Schattengrenzen sind die Teilstücke klein; ihre Schallleistungen ergeben zusammen die der Quelle.

Ausgegeben werden die Teilquellen, die den Direktschall zu einem Immissionsort tragen: ihre Mittelpunkte und die Teilstücke der Linien und Flächen. Geben Sie dieselben Hindernisse und Einstellungen an wie für die Pegel. Für Reflexionen wird gesondert zerlegt.</translation>
    </message>
    <message>
      <source>Lines for vertical maps</source>
      <translation>Linien für Schnittlärmkarten</translation>
    </message>
    <message>
      <source>Lines on which a wall could stand. They do not screen until a sized wall is built there.</source>
      <translation>Linien, auf denen eine Wand stehen könnte. Sie schirmen erst ab, wenn dort eine bemessene Wand gebaut wird.</translation>
    </message>
    <message>
      <source>Lining</source>
      <translation>Auskleidung</translation>
    </message>
    <message>
      <source>Listed are the receivers that are worst off against their limits: {count} of {total}.</source>
      <translation>Aufgeführt sind die Immissionsorte, die gemessen an ihren Richtwerten am stärksten belastet sind: {count} von {total}.</translation>
    </message>
    <message>
      <source>Live</source>
      <translation>Live</translation>
    </message>
    <message>
      <source>Live map</source>
      <translation>Live-Karte</translation>
    </message>
    <message>
      <source>Live map: calculating …</source>
      <translation>Live-Karte: wird berechnet …</translation>
    </message>
    <message>
      <source>Live map: only a preview …</source>
      <translation>Live-Karte: nur eine Vorschau …</translation>
    </message>
    <message>
      <source>Live map: up to date, in dB(A)</source>
      <translation>Live-Karte: aktuell, in dB(A)</translation>
    </message>
    <message>
      <source>Live map: {reason}</source>
      <translation>Live-Karte: {reason}</translation>
    </message>
    <message>
      <source>Lkw1 at night</source>
      <translation>Lkw1 nachts</translation>
    </message>
    <message>
      <source>Lkw1 by day</source>
      <translation>Lkw1 tags</translation>
    </message>
    <message>
      <source>Lkw2 at night</source>
      <translation>Lkw2 nachts</translation>
    </message>
    <message>
      <source>Lkw2 by day</source>
      <translation>Lkw2 tags</translation>
    </message>
    <message>
      <source>Load at the measuring points</source>
      <translation>Belastung an den Messorten</translation>
    </message>
    <message>
      <source>Loading, events and plant</source>
      <translation>Verladung, Einzelvorgänge und Aggregate</translation>
    </message>
    <message>
      <source>Log of the meter</source>
      <translation>Aufzeichnung des Schallpegelmessers</translation>
    </message>
    <message>
      <source>Logo</source>
      <translation>Logo</translation>
    </message>
    <message>
      <source>Long descent</source>
      <translation>Gefällestrecke</translation>
    </message>
    <message>
      <source>Long wall</source>
      <translation>Lange Wand</translation>
    </message>
    <message>
      <source>Long-term level</source>
      <translation>Langzeit-Mittelungspegel</translation>
    </message>
    <message>
      <source>Looking along the line from its start. It replaces what is given for both sides.</source>
      <translation>In Richtung der Linie von ihrem Anfang aus gesehen. Ersetzt die Angabe für beide Seiten.</translation>
    </message>
    <message>
      <source>Lorries and buses</source>
      <translation>Lkw und Omnibusse</translation>
    </message>
    <message>
      <source>Lorries and motorcycles add up to {total} %. Enter shares of at most 100 % together.</source>
      <translation>Die Anteile der Lkw und Motorräder ergeben zusammen {total} %. Geben Sie Anteile von zusammen höchstens 100 % ein.</translation>
    </message>
    <message>
      <source>Lorries count at 80 km/h, and at 90 km/h on dual carriageways.</source>
      <translation>Lkw zählen mit 80 km/h, auf zweibahnigen Straßen mit 90 km/h.</translation>
    </message>
    <message>
      <source>Lorries over 3.5 t with a trailer, and articulated ones; in per cent of all vehicles.</source>
      <translation>Lkw über 3,5 t mit Anhänger und Sattelzüge; in Prozent aller Fahrzeuge.</translation>
    </message>
    <message>
      <source>Lorries over 3.5 t without a trailer, and buses; in per cent of all vehicles.</source>
      <translation>Lkw über 3,5 t ohne Anhänger und Busse; in Prozent aller Fahrzeuge.</translation>
    </message>
    <message>
      <source>Loss at the reflectors</source>
      <translation>Reflexionsverlust</translation>
    </message>
    <message>
      <source>Loss by flanking paths</source>
      <translation>Verlust durch Nebenwege</translation>
    </message>
    <message>
      <source>Loudest hour</source>
      <translation>Lauteste Stunde</translation>
    </message>
    <message>
      <source>Loudest hour of the day</source>
      <translation>Lauteste Stunde des Tages</translation>
    </message>
    <message>
      <source>Loudest plot</source>
      <translation>Lauteste Fläche</translation>
    </message>
    <message>
      <source>Loudest source</source>
      <translation>Lauteste Quelle</translation>
    </message>
    <message>
      <source>Loudest source at night</source>
      <translation>Lauteste Quelle nachts</translation>
    </message>
    <message>
      <source>Loudest source by day</source>
      <translation>Lauteste Quelle tags</translation>
    </message>
    <message>
      <source>Loudest time at night</source>
      <translation>Lauteste Zeit nachts</translation>
    </message>
    <message>
      <source>Loudest time by day</source>
      <translation>Lauteste Zeit tags</translation>
    </message>
    <message>
      <source>Low frequencies dominate inside</source>
      <translation>Tieffrequente Geräusche bestimmen den Innenpegel</translation>
    </message>
    <message>
      <source>Low-frequency hint</source>
      <translation>Hinweis auf tieffrequente Geräusche</translation>
    </message>
    <message>
      <source>Low-frequency noise (TA Lärm 7.3)</source>
      <translation>Tieffrequente Geräusche (TA Lärm 7.3)</translation>
    </message>
    <message>
      <source>Lowest contingent at night</source>
      <translation>Niedrigstes Kontingent nachts</translation>
    </message>
    <message>
      <source>Lowest contingent by day</source>
      <translation>Niedrigstes Kontingent tags</translation>
    </message>
    <message>
      <source>Lowest eaves</source>
      <translation>Niedrigste Traufe</translation>
    </message>
    <message>
      <source>M, the mean an hour for a public road; the loudest hour for a road on the premises.</source>
      <translation>M, bei einer öffentlichen Straße der Stundenmittelwert, auf dem Betriebsgelände die lauteste Stunde.</translation>
    </message>
    <message>
      <source>M, the mean an hour over 16 hours.</source>
      <translation>M, der Stundenmittelwert über 16 Stunden.</translation>
    </message>
    <message>
      <source>M, the mean an hour over 8 hours.</source>
      <translation>M, das Stundenmittel über 8 Stunden.</translation>
    </message>
    <message>
      <source>Machines</source>
      <translation>Maschinen</translation>
    </message>
    <message>
      <source>Machines inside the halls, from which the level there is calculated.</source>
      <translation>Maschinen in den Hallen, aus denen der Innenpegel berechnet wird.</translation>
    </message>
    <message>
      <source>Made from</source>
      <translation>Abgeleitet aus</translation>
    </message>
    <message>
      <source>Main causes</source>
      <translation>Hauptursachen</translation>
    </message>
    <message>
      <source>Main causes of the deviation at night</source>
      <translation>Hauptursachen der Abweichung nachts</translation>
    </message>
    <message>
      <source>Main causes of the deviation by day</source>
      <translation>Hauptursachen der Abweichung tags</translation>
    </message>
    <message>
      <source>Make a new one under “Model”, or open an example there.</source>
      <translation>Legen Sie unter „Modell“ ein neues an oder öffnen Sie dort ein Beispiel.</translation>
    </message>
    <message>
      <source>Make it a variant</source>
      <translation>Als Variante anlegen</translation>
    </message>
    <message>
      <source>Makes one marker for each façade point, in the colour of its level and with its whole decibels inside. It shows the loudest storey or the one that you choose. A ring marks an exceeded limit in that period.

The input is receivers at façades with the levels of plants, of traffic or of DIN 4109. Points can get a small table of their storeys, in which a star marks an exceeded limit. “Print map” draws the same on a sheet.</source>
      <translation>Erstellt für jeden Fassadenpunkt ein Symbol in der Farbe seines Pegels, mit den ganzen Dezibel darin. Es zeigt das lauteste oder das von Ihnen gewählte Geschoss. Ein Ring markiert, wo in diesem Zeitraum ein Wert überschritten ist.

Eingabe sind Immissionsorte an Fassaden mit den Pegeln von Anlagen, des Verkehrs oder nach DIN 4109. Punkte können eine kleine Tabelle ihrer Geschosse erhalten, in der ein Stern eine Überschreitung markiert. Die Druckkarte zeichnet dasselbe auf ein Blatt.</translation>
    </message>
    <message>
      <source>Makes source layers from a CSV file or a spreadsheet (.xlsx, .ods) with a row for each source. Semicolons, decimal commas, title rows and empty rows are understood.

The list needs the columns x and y, or wkt for lines and areas, and a sound power. The other columns are named like the fields of a source layer; usual German headings such as Rechtswert, Hochwert, Bezeichnung, LWA [dB(A)], Höhe and Betriebszeit are recognised. The log shows how each column was read.</source>
      <translation>Erzeugt Quellenlayer aus einer CSV-Datei oder einer Arbeitsmappe (.xlsx, .ods) mit einer Zeile je Quelle. Semikolons, Dezimalkommas, Titelzeilen und Leerzeilen werden verstanden.

Die Liste braucht die Spalten x und y, für Linien und Flächen wkt, und eine Schallleistung. Die übrigen Spalten heißen wie die Felder eines Quellenlayers; übliche Überschriften wie Rechtswert, Hochwert, Bezeichnung, LWA [dB(A)], Höhe und Betriebszeit werden erkannt. Das Protokoll zeigt, wie jede Spalte gelesen wurde.</translation>
    </message>
    <message>
      <source>Makes the line the lower edge of an upright area source that rises so far. lw_unit then counts per m².</source>
      <translation>Macht die Linie zur Unterkante einer senkrechten Flächenquelle dieser Höhe. lw_unit gilt dann je m².</translation>
    </message>
    <message>
      <source>Makes the table of trains from a forecast as Deutsche Bahn writes it for Schall 03, in a CSV file or a spreadsheet (.xlsx, .ods). It has the columns Zugart, Tag, Nacht and v_max, followed by pairs of a vehicle category, such as 7-Z5_A4, and its number.

The trains get the key of the line from a row such as “Strecke 1720”. Where a file has several tables for one line, each gets a key of its own. The numbers are usually the sum of both directions: give each of two tracks a share of 50 %. The line's speed limits belong in the tracks' field speed.</source>
      <translation>Erstellt die Tabelle der Züge aus einer Prognose, wie sie die Deutsche Bahn für die Schall 03 schreibt, in einer CSV-Datei oder einer Tabellenkalkulation (.xlsx, .ods). Sie hat die Spalten Zugart, Tag, Nacht und v_max, gefolgt von Paaren aus einer Fahrzeugkategorie wie 7-Z5_A4 und ihrer Anzahl.

Die Züge erhalten den Schlüssel der Strecke aus einer Zeile wie „Strecke 1720“. Hat eine Datei mehrere Tabellen für eine Strecke, erhält jede einen eigenen Schlüssel. Die Zahlen sind meist die Summe beider Richtungen: Geben Sie jedem von zwei Gleisen einen Anteil von 50 %. Die zulässigen Streckengeschwindigkeiten gehören in das Feld speed der Gleise.</translation>
    </message>
    <message>
      <source>Map</source>
      <translation>Karte</translation>
    </message>
    <message>
      <source>Map data</source>
      <translation>Kartengrundlage</translation>
    </message>
    <message>
      <source>Map of outdoor levels</source>
      <translation>Karte der Außenlärmpegel</translation>
    </message>
    <message>
      <source>Map of outdoor levels (DIN 4109)</source>
      <translation>Karte der Außenlärmpegel (DIN 4109)</translation>
    </message>
    <message>
      <source>Map of the immission contingent</source>
      <translation>Karte des Immissionskontingents</translation>
    </message>
    <message>
      <source>Map of the leisure noise</source>
      <translation>Karte des Freizeitlärms</translation>
    </message>
    <message>
      <source>Map of the plant noise</source>
      <translation>Karte des Anlagenlärms</translation>
    </message>
    <message>
      <source>Map of the sports noise</source>
      <translation>Karte des Sportlärms</translation>
    </message>
    <message>
      <source>Map of the traffic noise</source>
      <translation>Karte des Verkehrslärms</translation>
    </message>
    <message>
      <source>Maps</source>
      <translation>Karten</translation>
    </message>
    <message>
      <source>Maps and reports</source>
      <translation>Karten und Berichte</translation>
    </message>
    <message>
      <source>Maps what a plan's contingents allow at every place around it, by DIN 45691: only distance attenuates.

The bands lik_day and lik_night hold the immission contingent without additions, tot_day and tot_night with those of the sectors and with the contingents per affected area. Additions for single receivers (annex A.3) hold only at those points and are not mapped. Without sectors and affected areas the map therefore has only the bands lik_day and lik_night.

The map loads with tot_day or else lik_day, or with the night's band if the plan has no contingents by day. Values are those at the cell centres; cells on the plots are NoData.</source>
      <translation>Stellt dar, was die Kontingente eines Plans an jedem Ort der Umgebung zulassen, nach DIN 45691: Nur der Abstand mindert den Pegel.

Die Kanäle lik_day und lik_night enthalten das Immissionskontingent ohne Zusatzkontingente, tot_day und tot_night mit denen der Sektoren und mit den Kontingenten je betroffenem Gebiet. Zusatzkontingente für einzelne Immissionsorte (Anhang A.3) gelten nur an diesen Punkten und werden nicht dargestellt. Ohne Sektoren und betroffene Gebiete hat die Karte daher nur die Kanäle lik_day und lik_night.

Die Karte wird mit tot_day, sonst mit lik_day geladen, oder mit dem Kanal der Nacht, wenn der Plan tags keine Kontingente hat. Die Werte gelten für die Zellmitten; Zellen auf den Teilflächen sind NoData.</translation>
    </message>
    <message>
      <source>Margin for low frequencies</source>
      <translation>Zuschlag für tieffrequente Geräusche</translation>
    </message>
    <message>
      <source>Margin under the limit [dB]</source>
      <translation>Abstand zum Richtwert [dB]</translation>
    </message>
    <message>
      <source>Margin under the limit at night [dB]</source>
      <translation>Abstand zum Richtwert nachts [dB]</translation>
    </message>
    <message>
      <source>Margin under the limit by day [dB]</source>
      <translation>Abstand zum Richtwert tags [dB]</translation>
    </message>
    <message>
      <source>Mass of the roof</source>
      <translation>Flächenbezogene Masse des Dachs</translation>
    </message>
    <message>
      <source>Mass of the walls</source>
      <translation>Flächenbezogene Masse der Wände</translation>
    </message>
    <message>
      <source>Mean height of the roof</source>
      <translation>Mittlere Dachhöhe</translation>
    </message>
    <message>
      <source>Mean level LAeq</source>
      <translation>Mittelungspegel LAeq</translation>
    </message>
    <message>
      <source>Mean level in the partial time</source>
      <translation>Mittelungspegel in der Teilzeit</translation>
    </message>
    <message>
      <source>Mean level of all passes</source>
      <translation>Mittelungspegel aller Vorbeifahrten</translation>
    </message>
    <message>
      <source>Mean level of one pass</source>
      <translation>Mittelungspegel einer Vorbeifahrt</translation>
    </message>
    <message>
      <source>Measure</source>
      <translation>Maßnahme</translation>
    </message>
    <message>
      <source>Measure on the rail web</source>
      <translation>Maßnahme am Schienensteg</translation>
    </message>
    <message>
      <source>Measured background level</source>
      <translation>Gemessener Grundgeräuschpegel</translation>
    </message>
    <message>
      <source>Measured downwind</source>
      <translation>Bei Mitwind gemessen</translation>
    </message>
    <message>
      <source>Measured less forecast</source>
      <translation>Messung minus Prognose</translation>
    </message>
    <message>
      <source>Measured less forecast at night</source>
      <translation>Messung minus Prognose nachts</translation>
    </message>
    <message>
      <source>Measured less forecast by day</source>
      <translation>Messung minus Prognose tags</translation>
    </message>
    <message>
      <source>Measured level</source>
      <translation>Gemessener Pegel</translation>
    </message>
    <message>
      <source>Measured levels</source>
      <translation>Messwerte an Immissionsorten</translation>
    </message>
    <message>
      <source>Measured levels and surcharges</source>
      <translation>Messwerte und Zuschläge</translation>
    </message>
    <message>
      <source>Measured peak</source>
      <translation>Gemessener Spitzenpegel</translation>
    </message>
    <message>
      <source>Measured peaks</source>
      <translation>Gemessene Spitzenpegel</translation>
    </message>
    <message>
      <source>Measured prior load</source>
      <translation>Gemessene Vorbelastung</translation>
    </message>
    <message>
      <source>Measured rating level</source>
      <translation>Gemessener Beurteilungspegel</translation>
    </message>
    <message>
      <source>Measured rating level at night</source>
      <translation>Gemessener Beurteilungspegel nachts</translation>
    </message>
    <message>
      <source>Measured rating level by day</source>
      <translation>Gemessener Beurteilungspegel tags</translation>
    </message>
    <message>
      <source>Measured rating levels</source>
      <translation>Gemessene Beurteilungspegel</translation>
    </message>
    <message>
      <source>Measured sources</source>
      <translation>Gemessene Quellen</translation>
    </message>
    <message>
      <source>Measured value from another noise study, not backed by a publication</source>
      <translation>Messwert aus einem anderen Schallgutachten, ohne Beleg in der Fachliteratur</translation>
    </message>
    <message>
      <source>Measurement and forecast</source>
      <translation>Messung und Prognose</translation>
    </message>
    <message>
      <source>Measurements</source>
      <translation>Messungen</translation>
    </message>
    <message>
      <source>Measures against squeal</source>
      <translation>Maßnahmen gegen Kurvenquietschen</translation>
    </message>
    <message>
      <source>Measures on the bridge</source>
      <translation>Maßnahmen an der Brücke</translation>
    </message>
    <message>
      <source>Measures were sought with which the receivers comply at the least expense. They are proposals, and count in the other results only where a variant includes them.</source>
      <translation>Gesucht wurden Maßnahmen, mit denen die Anforderungen bei geringstem Aufwand eingehalten werden. Es sind Vorschläge; in den übrigen Ergebnissen zählen sie nur, wo eine Variante sie enthält.</translation>
    </message>
    <message>
      <source>Measuring distance</source>
      <translation>Messabstand</translation>
    </message>
    <message>
      <source>Measuring points</source>
      <translation>Messorte</translation>
    </message>
    <message>
      <source>Measuring points and verdicts</source>
      <translation>Messorte und Bewertungen</translation>
    </message>
    <message>
      <source>Merge source layers</source>
      <translation>Quellenlayer zusammenführen</translation>
    </message>
    <message>
      <source>Message</source>
      <translation>Meldung</translation>
    </message>
    <message>
      <source>Meteorological correction</source>
      <translation>Meteorologische Korrektur</translation>
    </message>
    <message>
      <source>Meteorological factor C0 [dB]</source>
      <translation>Meteorologischer Faktor C0 [dB]</translation>
    </message>
    <message>
      <source>Method</source>
      <translation>Verfahren</translation>
    </message>
    <message>
      <source>Method and settings</source>
      <translation>Verfahren und Einstellungen</translation>
    </message>
    <message>
      <source>Metres across for each metre of height: 1.5 for a slope of 1:1.5.</source>
      <translation>Meter in der Breite je Meter Höhe: 1,5 für eine Neigung von 1:1,5.</translation>
    </message>
    <message>
      <source>Minor roads without a count</source>
      <translation>Nebenstraßen ohne Verkehrsstärke</translation>
    </message>
    <message>
      <source>Mirrored</source>
      <translation>Gespiegelt</translation>
    </message>
    <message>
      <source>Mixed</source>
      <translation>Vermischt</translation>
    </message>
    <message>
      <source>Mixed area</source>
      <translation>Mischgebiet</translation>
    </message>
    <message>
      <source>Mixed ground</source>
      <translation>Gemischter Boden</translation>
    </message>
    <message>
      <source>Mixed with the other traffic</source>
      <translation>Mit dem übrigen Verkehr vermischt</translation>
    </message>
    <message>
      <source>Model</source>
      <translation>Modell</translation>
    </message>
    <message>
      <source>Monitoring measurement (TA Lärm 6.9)</source>
      <translation>Überwachungsmessung (TA Lärm 6.9)</translation>
    </message>
    <message>
      <source>More than 10 dB over the background level (ÖAL 3)</source>
      <translation>Mehr als 10 dB über dem Grundgeräuschpegel (ÖAL 3)</translation>
    </message>
    <message>
      <source>Most receivers with partial levels</source>
      <translation>Höchstzahl der Immissionsorte mit Teilpegeln</translation>
    </message>
    <message>
      <source>Motorcycles</source>
      <translation>Motorräder</translation>
    </message>
    <message>
      <source>Motorcycles at night</source>
      <translation>Motorräder nachts</translation>
    </message>
    <message>
      <source>Motorcycles by day</source>
      <translation>Motorräder tags</translation>
    </message>
    <message>
      <source>Mounting</source>
      <translation>Aufstellung</translation>
    </message>
    <message>
      <source>Movement rate at night</source>
      <translation>Bewegungshäufigkeit nachts</translation>
    </message>
    <message>
      <source>Movement rate by day</source>
      <translation>Bewegungshäufigkeit tags</translation>
    </message>
    <message>
      <source>Multiple reflections</source>
      <translation>Mehrfachreflexionen</translation>
    </message>
    <message>
      <source>Multiplies the plot's area in the objective; 2 makes it count double.</source>
      <translation>Faktor für die Größe der Teilfläche im Optimierungsziel; mit 2 zählt sie doppelt.</translation>
    </message>
    <message>
      <source>Municipality</source>
      <translation>Gemeinde</translation>
    </message>
    <message>
      <source>N NE E SE S SW W NW</source>
      <translation>N NO O SO S SW W NW</translation>
    </message>
    <message>
      <source>N, per space and hour, as the mean of the period. Empty: that of the kind.</source>
      <translation>N, je Stellplatz und Stunde, als Mittel des Zeitraums. Leer: der Wert der Parkplatzart.</translation>
    </message>
    <message>
      <source>N, per unit of the size and hour, as the mean over 16 hours. In place of n_day.</source>
      <translation>N, je Einheit der Bezugsgröße und Stunde, gemittelt über 16 Stunden. Anstelle von n_day.</translation>
    </message>
    <message>
      <source>N, per unit of the size in the loudest night hour. In place of n_night.</source>
      <translation>N, je Einheit der Bezugsgröße in der lautesten Nachtstunde. Anstelle von n_night.</translation>
    </message>
    <message>
      <source>Name</source>
      <translation>Name</translation>
    </message>
    <message>
      <source>Name of the land</source>
      <translation>Name der Fläche</translation>
    </message>
    <message>
      <source>Name of the plan</source>
      <translation>Name des Plans</translation>
    </message>
    <message>
      <source>Name of the receiver</source>
      <translation>Name des Immissionsorts</translation>
    </message>
    <message>
      <source>Name the sheet “{name}”</source>
      <translation>Tabellenblatt „{name}“ benennen</translation>
    </message>
    <message>
      <source>Names of sources or groups, separated by semicolons. Empty: all sources.</source>
      <translation>Namen von Quellen oder Gruppen, durch Semikolons getrennt. Leer: alle Quellen.</translation>
    </message>
    <message>
      <source>Names of sources, activities or groups, separated by semicolons. For a structure, its variant.</source>
      <translation>Namen von Quellen, Tätigkeiten oder Gruppen, durch Semikolons getrennt. Bei einem Bauwerk seine Variante.</translation>
    </message>
    <message>
      <source>Needed where roofs are given by their elevation, and on slopes.</source>
      <translation>Nötig, wo Dächer mit ihrer absoluten Höhe angegeben sind, und am Hang.</translation>
    </message>
    <message>
      <source>Needed where the files name none. It replaces a CRS that they do name.</source>
      <translation>Nötig, wenn die Dateien keines nennen. Es ersetzt ein dort genanntes KBS.</translation>
    </message>
    <message>
      <source>Negative where the sight line clears the edge.</source>
      <translation>Negativ, wo die Sichtlinie über der Kante verläuft.</translation>
    </message>
    <message>
      <source>Neighbouring buildings without receivers</source>
      <translation>Nachbargebäude ohne Immissionsorte</translation>
    </message>
    <message>
      <source>Neighbouring plans' contingents per affected area</source>
      <translation>Kontingente je betroffenem Gebiet benachbarter Pläne</translation>
    </message>
    <message>
      <source>Neighbouring plans' receivers with additions</source>
      <translation>Immissionsorte benachbarter Pläne mit Zusatzkontingenten</translation>
    </message>
    <message>
      <source>Neither sectors nor affected areas with contingents are given, so the map holds no additions and has no bands tot_day and tot_night. Additions for single receivers (annex A.3) cannot be mapped: at those receivers the plan allows more than the map shows.</source>
      <translation>Weder Sektoren noch betroffene Gebiete mit Kontingenten sind angegeben; die Karte enthält daher keine Zusatzkontingente und hat keine Kanäle tot_day und tot_night. Zusatzkontingente für einzelne Immissionsorte (Anhang A.3) lassen sich nicht darstellen: Dort lässt der Plan mehr zu, als die Karte zeigt.</translation>
    </message>
    <message>
      <source>Neither the area type nor the receiver gives a limit</source>
      <translation>Weder die Gebietsart noch der Immissionsort gibt einen Richtwert vor</translation>
    </message>
    <message>
      <source>Neither the day nor the night has a number. Fill in n_day or n_night, or 0.</source>
      <translation>Weder für den Tag noch für die Nacht ist eine Anzahl angegeben. Tragen Sie in n_day oder n_night die Anzahl oder 0 ein.</translation>
    </message>
    <message>
      <source>New buildings</source>
      <translation>Neue Gebäude</translation>
    </message>
    <message>
      <source>New noise model</source>
      <translation>Neues Lärmmodell</translation>
    </message>
    <message>
      <source>New variant</source>
      <translation>Neue Variante</translation>
    </message>
    <message>
      <source>New variant from the base case</source>
      <translation>Neue Variante aus dem Grundfall</translation>
    </message>
    <message>
      <source>New: {kind}</source>
      <translation>Neu: {kind}</translation>
    </message>
    <message>
      <source>Next to a façade the map includes that façade's own reflection.</source>
      <translation>Vor einer Fassade enthält die Karte deren eigene Reflexion.</translation>
    </message>
    <message>
      <source>Night</source>
      <translation>Nacht</translation>
    </message>
    <message>
      <source>No</source>
      <translation>Nein</translation>
    </message>
    <message>
      <source>No Dask scheduler answers at {address}. Give an address such as tcp://127.0.0.1:8786, or leave it empty to calculate on this computer.</source>
      <translation>Unter {address} antwortet kein Dask-Scheduler. Geben Sie eine Adresse wie tcp://127.0.0.1:8786 an oder lassen Sie sie leer, um auf diesem Computer zu rechnen.</translation>
    </message>
    <message>
      <source>No additions</source>
      <translation>Keine Zusatzkontingente</translation>
    </message>
    <message>
      <source>No area type is given, so the map has no surcharge for rest periods.</source>
      <translation>Es ist keine Gebietsart angegeben; die Karte enthält daher keinen Ruhezeitenzuschlag.</translation>
    </message>
    <message>
      <source>No building lacks a height, so the default building height has no effect.</source>
      <translation>Keinem Gebäude fehlt die Höhe; die Vorgabe für die Gebäudehöhe hat daher keine Wirkung.</translation>
    </message>
    <message>
      <source>No building lies in the area needed. Check that area and the CRS of the files.</source>
      <translation>Im benötigten Gebiet liegt kein Gebäude. Prüfen Sie das Gebiet und das KBS der Dateien.</translation>
    </message>
    <message>
      <source>No building stands in the plan, so there are no façade levels and no sheets of them.</source>
      <translation>Im Plangebiet steht kein Gebäude; deshalb gibt es keine Fassadenpegel und keine Karten davon.</translation>
    </message>
    <message>
      <source>No calculation rates the measured levels. Add the calculation “Measurements”.</source>
      <translation>Keine Berechnung beurteilt die Messwerte. Fügen Sie die Berechnung „Messungen“ hinzu.</translation>
    </message>
    <message>
      <source>No calculation rates the rooms in the same building. Add one.</source>
      <translation>Keine Berechnung beurteilt die Räume im selben Gebäude. Fügen Sie eine hinzu.</translation>
    </message>
    <message>
      <source>No calculation rates the sources of the kind “{kind}”. Add one.</source>
      <translation>Keine Berechnung beurteilt die Quellen der Art „{kind}“. Fügen Sie eine hinzu.</translation>
    </message>
    <message>
      <source>No candidate stands between it and the source. Draw one there.</source>
      <translation>Zwischen ihm und der Quelle liegt keine mögliche Wand. Zeichnen Sie dort eine.</translation>
    </message>
    <message>
      <source>No car park is used at night, so nothing was tested. Fill in n_night or rate_night.</source>
      <translation>Kein Parkplatz wird nachts genutzt, daher wurde nichts geprüft. Füllen Sie n_night oder rate_night aus.</translation>
    </message>
    <message>
      <source>No cell of the noise map with a level lies in it, so it is not rated.</source>
      <translation>Im Gebiet liegt keine Zelle der Lärmkarte mit einem Pegel; es wird daher nicht beurteilt.</translation>
    </message>
    <message>
      <source>No cell of the random sample has a level, so the error is unknown.</source>
      <translation>Keine Zelle der Stichprobe hat einen Pegel; der Fehler ist daher unbekannt.</translation>
    </message>
    <message>
      <source>No column stands for: {fields}. The headings are: {headings}. Rename the columns, or assign them under “Other column names”.</source>
      <translation>Keine Spalte steht für: {fields}. Die Überschriften sind: {headings}. Benennen Sie die Spalten um oder ordnen Sie sie unter „Andere Spaltennamen“ zu.</translation>
    </message>
    <message>
      <source>No contingents fit ({period}). Even with every open plot at its lowest value, the planning value is exceeded at: {faults}. Lower or empty these plots' fixed contingents, lower bounds or given additions, or allow a larger spread.</source>
      <translation>Es gibt keine passenden Kontingente ({period}). Selbst mit dem niedrigsten Wert auf jeder freien Teilfläche wird der Planwert überschritten an: {faults}. Senken oder leeren Sie die festen Kontingente, Untergrenzen oder vorgegebenen Zusatzkontingente dieser Teilflächen oder erlauben Sie eine größere Spanne.</translation>
    </message>
    <message>
      <source>No contingents per affected area are given for {zones}, so the basic contingents hold there.</source>
      <translation>Für {zones} sind keine Kontingente je betroffenem Gebiet angegeben; dort gelten daher die Grundkontingente.</translation>
    </message>
    <message>
      <source>No elevations lie in the area needed. Check that area, the files and their CRS.</source>
      <translation>Im benötigten Gebiet liegen keine Höhen. Prüfen Sie das Gebiet, die Dateien und ihr KBS.</translation>
    </message>
    <message>
      <source>No enclosure lies within {distance} m. Move it onto a side of one.</source>
      <translation>Im Umkreis von {distance} m liegt keine Einhausung. Setzen Sie den Punkt auf eine ihrer Seiten.</translation>
    </message>
    <message>
      <source>No hall of its variant lies within {distance} m. Move it onto a hall's wall or roof.</source>
      <translation>Im Umkreis von {distance} m liegt keine Halle dieser Variante. Verschieben Sie das Bauteil auf die Wand oder das Dach einer Halle.</translation>
    </message>
    <message>
      <source>No later order may be made (TA Lärm 5.1, paragraph 3)</source>
      <translation>Eine nachträgliche Anordnung darf nicht ergehen (Nr. 5.1 Abs. 3 TA Lärm)</translation>
    </message>
    <message>
      <source>No level of other plants has been taken off the planning values.</source>
      <translation>Von den Planwerten ist kein Pegel anderer Anlagen abgezogen.</translation>
    </message>
    <message>
      <source>No limit is given for the period '{period}', so its contingents stay empty. The plan does not restrict noise in that period.</source>
      <translation>Es ist {period} kein Richtwert angegeben; die Kontingente dieses Zeitraums bleiben daher leer. Der Plan begrenzt die Geräusche in diesem Zeitraum nicht.</translation>
    </message>
    <message>
      <source>No margin is left at {name} ({period}).</source>
      <translation>Am Immissionsort {name} werden sie {period} ausgeschöpft.</translation>
    </message>
    <message>
      <source>No measure</source>
      <translation>Keine Maßnahme</translation>
    </message>
    <message>
      <source>No measure has a cost, so the smallest reductions are listed instead. Fill in cost.</source>
      <translation>Keine Maßnahme hat Kosten, daher werden stattdessen die kleinsten Minderungen genannt. Füllen Sie cost aus.</translation>
    </message>
    <message>
      <source>No measure is proposed.</source>
      <translation>Es wird keine Maßnahme vorgeschlagen.</translation>
    </message>
    <message>
      <source>No meteorological correction is deducted: every receiver lies downwind of every source.</source>
      <translation>Eine meteorologische Korrektur wird nicht abgezogen: Für jeden Immissionsort und jede Quelle gilt Mitwind.</translation>
    </message>
    <message>
      <source>No municipality key is given. XPlanung validators may ask for one.</source>
      <translation>Es ist kein Gemeindeschlüssel angegeben. XPlanung-Validatoren können einen verlangen.</translation>
    </message>
    <message>
      <source>No operation at night</source>
      <translation>Kein Nachtbetrieb</translation>
    </message>
    <message>
      <source>No output is chosen. Name a PDF, an HTML file or a spreadsheet.</source>
      <translation>Es ist keine Ausgabe gewählt. Geben Sie eine PDF-Datei, eine HTML-Datei oder eine Arbeitsmappe an.</translation>
    </message>
    <message>
      <source>No output is chosen. Name a Word file, a PDF or a spreadsheet.</source>
      <translation>Es ist keine Ausgabe gewählt. Nennen Sie eine Word-Datei, ein PDF oder eine Tabellendatei.</translation>
    </message>
    <message>
      <source>No peak is known for this event, so its peaks are not rated. Enter one in lw_max.</source>
      <translation>Für diesen Vorgang ist kein Spitzenpegel bekannt; seine Geräuschspitzen werden daher nicht beurteilt. Tragen Sie einen in lw_max ein.</translation>
    </message>
    <message>
      <source>No peak is known for this vehicle, so its peaks are not rated. Enter one in lw_max.</source>
      <translation>Für dieses Fahrzeug ist kein Spitzenpegel bekannt; seine Geräuschspitzen werden daher nicht beurteilt. Tragen Sie einen in lw_max ein.</translation>
    </message>
    <message>
      <source>No peak levels are given, so short peaks are not rated.</source>
      <translation>Spitzenpegel sind nicht angesetzt; kurzzeitige Geräuschspitzen werden daher nicht beurteilt.</translation>
    </message>
    <message>
      <source>No plan was found.</source>
      <translation>Es wurde kein Plan gefunden.</translation>
    </message>
    <message>
      <source>No plot has a business, so there is no noise map. Give one a business, or skip the map.</source>
      <translation>Keine Fläche hat einen Betrieb, daher gibt es keine Lärmkarte. Geben Sie einer einen Betrieb, oder lassen Sie die Karte aus.</translation>
    </message>
    <message>
      <source>No plot is linked to the plan's sectors. They are taken to hold for all plots.</source>
      <translation>Mit den Sektoren des Plans ist keine Teilfläche verknüpft. Sie werden auf alle Teilflächen angewendet.</translation>
    </message>
    <message>
      <source>No plot reaches {threshold} dB by day; the highest is {plot} with {level} dB. Under § 1 (4) BauNVO a commercial area needs one plot that is in effect unrestricted, or a recorded reference to another such area (BVerwG 4 CN 7.16, 2017). No number for this is generally accepted.</source>
      <translation>Keine Teilfläche erreicht tags {threshold} dB; den höchsten Wert hat {plot} mit {level} dB. Nach § 1 Abs. 4 BauNVO braucht ein Gewerbegebiet eine praktisch unbeschränkte Teilfläche oder einen dokumentierten Verweis auf ein anderes solches Gebiet (BVerwG 4 CN 7.16, 2017). Einen allgemein anerkannten Wert dafür gibt es nicht.</translation>
    </message>
    <message>
      <source>No point has a level of road, rail or commercial noise. Check the names of the fields.</source>
      <translation>Kein Punkt hat einen Pegel für Straßen-, Schienen- oder Gewerbelärm. Prüfen Sie die Namen der Felder.</translation>
    </message>
    <message>
      <source>No point has a level on this storey. Choose another, or leave it empty.</source>
      <translation>Kein Punkt hat in diesem Geschoss einen Pegel. Wählen Sie ein anderes, oder lassen Sie es leer.</translation>
    </message>
    <message>
      <source>No point of the forecast has its name or lies within 2 m, so it is not compared.</source>
      <translation>Kein Punkt der Prognose trägt diesen Namen oder liegt im Umkreis von 2 m, daher entfällt der Vergleich.</translation>
    </message>
    <message>
      <source>No prior load is included. The verdicts hold only if other plants add nothing relevant.</source>
      <translation>Eine Vorbelastung ist nicht angesetzt. Die Bewertungen gelten nur, wenn andere Anlagen nicht relevant beitragen.</translation>
    </message>
    <message>
      <source>No public roads for motor traffic</source>
      <translation>Keine öffentlichen Straßen für Kraftfahrzeuge</translation>
    </message>
    <message>
      <source>No publication backs the catalogue's figures for {names} ({origin}). Confirm them, or enter your own.</source>
      <translation>Die Katalogwerte für {names} sind durch keine Veröffentlichung belegt ({origin}). Bestätigen Sie sie, oder tragen Sie eigene ein.</translation>
    </message>
    <message>
      <source>No receiver could be placed. Check the heights of the buildings.</source>
      <translation>Es konnte kein Immissionsort gesetzt werden. Prüfen Sie die Höhen der Gebäude.</translation>
    </message>
    <message>
      <source>No receiver could be placed. Give land that is wider than twice the setback.</source>
      <translation>Es konnte kein Immissionsort gesetzt werden. Geben Sie Flächen an, die breiter als der doppelte Grenzabstand sind.</translation>
    </message>
    <message>
      <source>No receiver has a limit for a time in which a source runs. Check area types and hours.</source>
      <translation>Kein Immissionsort hat einen Richtwert für eine Zeit, in der eine Quelle läuft. Prüfen Sie Gebietsarten und Betriebszeiten.</translation>
    </message>
    <message>
      <source>No receiver has a limit for the period '{period}', so nothing bounds the contingents of {plots}. Give a receiver a limit, or give the plots a contingent or an upper bound.</source>
      <translation>Kein Immissionsort hat {period} einen Richtwert, sodass nichts die Kontingente von {plots} begrenzt. Geben Sie einem Immissionsort einen Richtwert oder den Teilflächen ein Kontingent oder eine Obergrenze.</translation>
    </message>
    <message>
      <source>No receiver has a limit. Give them an area type, or fill lim_day and lim_night.</source>
      <translation>Kein Immissionsort hat einen Richtwert. Geben Sie ihnen eine Gebietsart oder füllen Sie lim_day und lim_night aus.</translation>
    </message>
    <message>
      <source>No receiver has its name or lies within 2 m, so this prior load is not used.</source>
      <translation>Kein Immissionsort trägt diesen Namen oder liegt im Umkreis von 2 m, daher wird diese Vorbelastung nicht verwendet.</translation>
    </message>
    <message>
      <source>No receiver is called “{name}”. Choose from these: {names}.</source>
      <translation>Kein Immissionsort heißt „{name}“. Wählen Sie aus diesen: {names}.</translation>
    </message>
    <message>
      <source>No receiver is called “{name}”. Give the name of one, such as “{example}”.</source>
      <translation>Kein Immissionsort heißt „{name}“. Geben Sie einen vorhandenen Namen an, etwa „{example}“.</translation>
    </message>
    <message>
      <source>No receiver is left to protect. Raise the height up to which they count.</source>
      <translation>Es bleibt kein zu schützender Immissionsort. Erhöhen Sie die Höhe, bis zu der sie zählen.</translation>
    </message>
    <message>
      <source>No receiver lies in the sectors {sectors}. Their additions were not checked; empty ones are 0.</source>
      <translation>In den Sektoren {sectors} liegt kein Immissionsort. Ihre Zusatzkontingente wurden nicht geprüft; leere gelten als 0.</translation>
    </message>
    <message>
      <source>No receiver reaches the threshold of harm to health, as a rule 70 dB(A) by day and 60 dB(A) at night.</source>
      <translation>Kein Immissionsort erreicht die Schwelle der Gesundheitsgefährdung, in der Regel 70 dB(A) tags und 60 dB(A) nachts.</translation>
    </message>
    <message>
      <source>No receiver stands here, so its contingent is not kept. Run the permit check again.</source>
      <translation>Hier steht kein Immissionsort, daher wird sein Kontingent nicht eingehalten. Führen Sie die Prüfung des Vorhabens erneut aus.</translation>
    </message>
    <message>
      <source>No receivers were given for the contingent plan, so it is listed but not checked.</source>
      <translation>Für die Kontingentierung wurden keine Immissionsorte angegeben; sie wird daher aufgeführt, aber nicht geprüft.</translation>
    </message>
    <message>
      <source>No reduction of the sources is enough. Check the prior load and the limits of the receivers.</source>
      <translation>Keine Minderung der Quellen genügt. Prüfen Sie die Vorbelastung und die Richtwerte der Immissionsorte.</translation>
    </message>
    <message>
      <source>No road is left. Enter counts, or take minor roads too.</source>
      <translation>Es bleibt keine Straße übrig. Geben Sie Verkehrsstärken ein, oder übernehmen Sie auch Nebenstraßen.</translation>
    </message>
    <message>
      <source>No road passes this junction. Move it to where the roads meet.</source>
      <translation>An diesem Knotenpunkt führt keine Straße vorbei. Verschieben Sie ihn dorthin, wo sich die Straßen treffen.</translation>
    </message>
    <message>
      <source>No row has the noise_kind prior, so there is no measured prior load.</source>
      <translation>Keine Zeile hat in noise_kind den Wert prior; es gibt daher keine gemessene Vorbelastung.</translation>
    </message>
    <message>
      <source>No sectors are given, so the receivers' own add_day and add_night count (annex A.3).</source>
      <translation>Es sind keine Sektoren angegeben; daher gelten add_day und add_night der Immissionsorte (Anhang A.3).</translation>
    </message>
    <message>
      <source>No sound reaches the open air along it. Check the line and the operating days.</source>
      <translation>Entlang der Linie kommt im Freien kein Schall an. Prüfen Sie die Linie und die Betriebstage.</translation>
    </message>
    <message>
      <source>No source gets that much quieter. Enter at most 60 dB.</source>
      <translation>Keine Quelle wird so viel leiser. Tragen Sie höchstens 60 dB ein.</translation>
    </message>
    <message>
      <source>No source has a variant, nor has an obstacle. Name the alternatives in the field variant.</source>
      <translation>Keine Quelle und kein Hindernis hat eine Variante. Benennen Sie die Alternativen im Feld variant.</translation>
    </message>
    <message>
      <source>No source has the group “{group}”. Enter it in the field group of the plant's traffic.</source>
      <translation>Keine Quelle hat die Gruppe „{group}“. Tragen Sie sie beim Anlagenverkehr in das Feld group ein.</translation>
    </message>
    <message>
      <source>No source has the kind of noise “{kind}”. Check the field noise_kind, or rate another kind.</source>
      <translation>Keine Quelle hat die Lärmart „{kind}“. Prüfen Sie das Feld noise_kind oder beurteilen Sie eine andere Art.</translation>
    </message>
    <message>
      <source>No source of this variant lies inside it, below its roof. It only screens.</source>
      <translation>Keine Quelle dieser Variante liegt in der Einhausung und unter ihrem Dach. Sie schirmt nur ab.</translation>
    </message>
    <message>
      <source>No source or group is called “{name}”. Choose from these: {names}.</source>
      <translation>Keine Quelle oder Gruppe heißt „{name}“. Wählen Sie aus diesen: {names}.</translation>
    </message>
    <message>
      <source>No source or obstacle belongs to the variant “{variant}”. Leave it empty or choose one of these: {names}.</source>
      <translation>Keine Quelle und kein Hindernis gehört zur Variante „{variant}“. Lassen Sie die Angabe leer oder wählen Sie eine von diesen: {names}.</translation>
    </message>
    <message>
      <source>No source runs</source>
      <translation>Keine Quelle in Betrieb</translation>
    </message>
    <message>
      <source>No source runs at night.</source>
      <translation>Nachts ist keine Quelle in Betrieb.</translation>
    </message>
    <message>
      <source>No source runs on Sundays and holidays.</source>
      <translation>An Sonn- und Feiertagen ist keine Quelle in Betrieb.</translation>
    </message>
    <message>
      <source>No source runs on the chosen day, so nothing was tested at these receivers: {names}. Check the sources' days and minutes, or choose the other day.</source>
      <translation>Am gewählten Tag ist keine Quelle in Betrieb; an diesen Immissionsorten wurde daher nichts geprüft: {names}. Prüfen Sie days und minutes der Quellen oder wählen Sie den anderen Tag.</translation>
    </message>
    <message>
      <source>No source runs on workdays.</source>
      <translation>An Werktagen ist keine Quelle in Betrieb.</translation>
    </message>
    <message>
      <source>No source that runs on the day rated has a peak level, so short peaks are not rated.</source>
      <translation>Keine Quelle, die am beurteilten Tag in Betrieb ist, hat einen Spitzenpegel; kurzzeitige Geräuschspitzen werden daher nicht beurteilt.</translation>
    </message>
    <message>
      <source>No standard fixes the limit for outdoor living areas. Give the reasons for yours.</source>
      <translation>Keine Norm legt die Schwelle für Außenwohnbereiche fest. Begründen Sie Ihre.</translation>
    </message>
    <message>
      <source>No test cases are published for this edition. The expected levels are an independent calculation.</source>
      <translation>Für diese Ausgabe sind keine Testaufgaben veröffentlicht. Die Sollwerte stammen aus einer unabhängigen Berechnung.</translation>
    </message>
    <message>
      <source>No track belongs to this line, so its trains do not count. Check the key.</source>
      <translation>Zu dieser Strecke gehört kein Gleis, daher zählen ihre Züge nicht. Prüfen Sie den Schlüssel.</translation>
    </message>
    <message>
      <source>No train runs on this line. Give its trains the same key in their field line.</source>
      <translation>Auf dieser Strecke fährt kein Zug. Geben Sie ihren Zügen im Feld line denselben Schlüssel.</translation>
    </message>
    <message>
      <source>No variant has been chosen, so the verdict is the worst of all variants.</source>
      <translation>Es ist keine Variante gewählt; die Bewertung ist daher die ungünstigste aller Varianten.</translation>
    </message>
    <message>
      <source>No variant is chosen, so its features of these variants are left out: {names}.</source>
      <translation>Es ist keine Variante gewählt; daher entfallen seine Objekte dieser Varianten: {names}.</translation>
    </message>
    <message>
      <source>No variant is chosen, so the sources of these variants are left out: {names}.</source>
      <translation>Es ist keine Variante gewählt; die Quellen dieser Varianten werden daher ausgelassen: {names}.</translation>
    </message>
    <message>
      <source>No vehicle runs in the open, so there is nothing to calculate. Check the counts.</source>
      <translation>Im Freien fährt kein Fahrzeug; es gibt nichts zu berechnen. Prüfen Sie die Verkehrsstärken.</translation>
    </message>
    <message>
      <source>No wall on these candidates helps the receivers that fail.</source>
      <translation>Keine Wand auf diesen Linien hilft den Immissionsorten mit Überschreitung.</translation>
    </message>
    <message>
      <source>No wall was found with which all receivers pass. {area} m² come close to the best possible.</source>
      <translation>Es wurde keine Wand gefunden, die für alle Immissionsorte genügt. {area} m² kommen dem Bestmöglichen nahe.</translation>
    </message>
    <message>
      <source>No warning is open.</source>
      <translation>Es ist keine Warnung offen.</translation>
    </message>
    <message>
      <source>No whole decibel lies between the lower and the upper bound of {plots} ({period}). Correct min_day and max_day, or min_night and max_night.</source>
      <translation>Zwischen der Unter- und der Obergrenze von {plots} liegt kein ganzzahliger Dezibelwert ({period}). Korrigieren Sie min_day und max_day oder min_night und max_night.</translation>
    </message>
    <message>
      <source>No window is good enough: the other parts alone let too much through. Improve them.</source>
      <translation>Kein Fenster reicht aus: Schon die übrigen Bauteile lassen zu viel durch. Verbessern Sie diese.</translation>
    </message>
    <message>
      <source>No zone with a limit lies in the noise map. Check the zones' place and area_type.</source>
      <translation>In der Lärmkarte liegt kein Gebiet mit einem Richtwert. Prüfen Sie die Lage der Gebiete und ihr Feld area_type.</translation>
    </message>
    <message>
      <source>No.</source>
      <translation>Nr.</translation>
    </message>
    <message>
      <source>No. {number}</source>
      <translation>Nr. {number}</translation>
    </message>
    <message>
      <source>Noise Planner cannot start, because the Python of QGIS lacks this or has an older version: {missing}. Install a current QGIS with the standalone installer. In the OSGeo4W setup or on Linux, add the packages python3-numpy and python3-shapely.</source>
      <translation>Noise Planner kann nicht starten, weil im Python von QGIS Folgendes fehlt oder zu alt ist: {missing}. Installieren Sie ein aktuelles QGIS mit dem eigenständigen Installationsprogramm. Im OSGeo4W-Setup oder unter Linux fügen Sie die Pakete python3-numpy und python3-shapely hinzu.</translation>
    </message>
    <message>
      <source>Noise Planner {version}, inputs {checksum}</source>
      <translation>Noise Planner {version}, Eingaben {checksum}</translation>
    </message>
    <message>
      <source>Noise contingents</source>
      <translation>Geräuschkontingentierung</translation>
    </message>
    <message>
      <source>Noise control</source>
      <translation>Lärmschutz</translation>
    </message>
    <message>
      <source>Noise forecast</source>
      <translation>Schallimmissionsprognose</translation>
    </message>
    <message>
      <source>Noise level range</source>
      <translation>Lärmpegelbereich</translation>
    </message>
    <message>
      <source>Noise level range for bedrooms</source>
      <translation>Lärmpegelbereich für Schlafräume</translation>
    </message>
    <message>
      <source>Noise level range for day rooms</source>
      <translation>Lärmpegelbereich für Aufenthaltsräume</translation>
    </message>
    <message>
      <source>Noise level ranges of 5 dB</source>
      <translation>Lärmpegelbereiche von 5 dB</translation>
    </message>
    <message>
      <source>Noise map</source>
      <translation>Lärmkarte</translation>
    </message>
    <message>
      <source>Noise map of plants</source>
      <translation>Lärmkarte von Anlagen</translation>
    </message>
    <message>
      <source>Noise map with rest periods</source>
      <translation>Lärmkarte mit Ruhezeiten</translation>
    </message>
    <message>
      <source>Noise maps</source>
      <translation>Lärmkarten</translation>
    </message>
    <message>
      <source>Noise model</source>
      <translation>Lärmmodell</translation>
    </message>
    <message>
      <source>Noise model “{name}”</source>
      <translation>Lärmmodell „{name}“</translation>
    </message>
    <message>
      <source>Noise of a plant or facility</source>
      <translation>Geräusche einer Anlage</translation>
    </message>
    <message>
      <source>Noise study</source>
      <translation>Schalltechnische Untersuchung</translation>
    </message>
    <message>
      <source>Noise walls of the plan</source>
      <translation>Lärmschutzwände des Plans</translation>
    </message>
    <message>
      <source>None</source>
      <translation>Keines</translation>
    </message>
    <message>
      <source>None of the catalogue. It needs a design of its own.</source>
      <translation>Keines aus dem Katalog. Es muss eigens bemessen werden.</translation>
    </message>
    <message>
      <source>None: level ground, or the terrain lines</source>
      <translation>Keines: eben, oder nach den Geländelinien</translation>
    </message>
    <message>
      <source>North stands before east in its coordinates, as in survey lists, so the two are swapped. Check the result on the map.</source>
      <translation>In den Koordinaten steht der Hochwert vor dem Rechtswert, wie in Vermessungslisten; beide werden daher getauscht. Prüfen Sie das Ergebnis auf der Karte.</translation>
    </message>
    <message>
      <source>Northing</source>
      <translation>Hochwert</translation>
    </message>
    <message>
      <source>Northing of the reference point</source>
      <translation>Hochwert des Bezugspunkts</translation>
    </message>
    <message>
      <source>Not all of the source layers can be opened as vector layers. Check the list.</source>
      <translation>Nicht alle Quellenlayer lassen sich als Vektorlayer öffnen. Prüfen Sie die Liste.</translation>
    </message>
    <message>
      <source>Not all the noise and the contingents of the site have been checked.</source>
      <translation>Nicht alle Geräusche und Kontingente des Standorts sind geprüft worden.</translation>
    </message>
    <message>
      <source>Not calculated</source>
      <translation>Nicht berechnet</translation>
    </message>
    <message>
      <source>Not calculated: a conflict is not ruled out</source>
      <translation>Nicht berechnet: Konflikt nicht ausgeschlossen</translation>
    </message>
    <message>
      <source>Not for trams.</source>
      <translation>Nicht für Straßenbahnen.</translation>
    </message>
    <message>
      <source>Not in the variants</source>
      <translation>Nicht in den Varianten</translation>
    </message>
    <message>
      <source>Not stated.</source>
      <translation>Keine Angabe.</translation>
    </message>
    <message>
      <source>Not the rating levels but short peaks are too high.</source>
      <translation>Zu hoch sind nicht die Beurteilungspegel, sondern kurzzeitige Geräuschspitzen.</translation>
    </message>
    <message>
      <source>Note</source>
      <translation>Hinweis</translation>
    </message>
    <message>
      <source>Nothing reflects, so the rule for the size of reflectors has no effect.</source>
      <translation>Nichts reflektiert; die Regel für die Größe der Reflektoren hat daher keine Wirkung.</translation>
    </message>
    <message>
      <source>Nothing was measured for this period: {period}.</source>
      <translation>Für diesen Zeitraum liegt keine Messung vor: {period}.</translation>
    </message>
    <message>
      <source>Number</source>
      <translation>Anzahl</translation>
    </message>
    <message>
      <source>Number an hour</source>
      <translation>Anzahl je Stunde</translation>
    </message>
    <message>
      <source>Number at night</source>
      <translation>Anzahl nachts</translation>
    </message>
    <message>
      <source>Number by day</source>
      <translation>Anzahl tags</translation>
    </message>
    <message>
      <source>Number in the loudest night hour</source>
      <translation>Anzahl in der lautesten Nachtstunde</translation>
    </message>
    <message>
      <source>Number in the period, or in one night hour</source>
      <translation>Anzahl im Zeitraum oder in einer Nachtstunde</translation>
    </message>
    <message>
      <source>Number of areas</source>
      <translation>Anzahl der Flächen</translation>
    </message>
    <message>
      <source>Number of business types that fit</source>
      <translation>Anzahl passender Betriebstypen</translation>
    </message>
    <message>
      <source>Number of errors</source>
      <translation>Anzahl der Fehler</translation>
    </message>
    <message>
      <source>Number of failed runs</source>
      <translation>Anzahl nicht bestandener Rechenläufe</translation>
    </message>
    <message>
      <source>Number of plans</source>
      <translation>Anzahl der Pläne</translation>
    </message>
    <message>
      <source>Number of reflections</source>
      <translation>Anzahl der Reflexionen</translation>
    </message>
    <message>
      <source>Number of sources</source>
      <translation>Anzahl der Quellen</translation>
    </message>
    <message>
      <source>Number of the road</source>
      <translation>Straßennummer</translation>
    </message>
    <message>
      <source>Number of trains</source>
      <translation>Anzahl der Züge</translation>
    </message>
    <message>
      <source>Number of warnings</source>
      <translation>Anzahl der Warnungen</translation>
    </message>
    <message>
      <source>OV</source>
      <translation>OW</translation>
    </message>
    <message>
      <source>Objective</source>
      <translation>Optimierungsziel</translation>
    </message>
    <message>
      <source>Obstacles and ground</source>
      <translation>Hindernisse und Boden</translation>
    </message>
    <message>
      <source>Occasion and task</source>
      <translation>Anlass und Aufgabe</translation>
    </message>
    <message>
      <source>Octagonal building on rising terrain</source>
      <translation>Achteckiges Gebäude auf ansteigendem Gelände</translation>
    </message>
    <message>
      <source>Octagonal building, high receiver</source>
      <translation>Achteckiges Gebäude, hoher Immissionsort</translation>
    </message>
    <message>
      <source>Octagonal building, low receiver</source>
      <translation>Achteckiges Gebäude, niedriger Immissionsort</translation>
    </message>
    <message>
      <source>Octave level</source>
      <translation>Oktavpegel</translation>
    </message>
    <message>
      <source>Octave power, A-weighted</source>
      <translation>Oktav-Schallleistungspegel, A-bewertet</translation>
    </message>
    <message>
      <source>Octave power, unweighted</source>
      <translation>Oktav-Schallleistungspegel, unbewertet</translation>
    </message>
    <message>
      <source>Octaves</source>
      <translation>Oktaven</translation>
    </message>
    <message>
      <source>Of a clicked point above the ground. A receiver keeps its own height.</source>
      <translation>Eines angeklickten Punkts über Gelände. Ein Immissionsort behält seine eigene Höhe.</translation>
    </message>
    <message>
      <source>Of a contour. Empty: the Z of each vertex.</source>
      <translation>Einer Höhenlinie. Leer: der Z-Wert jedes Stützpunkts.</translation>
    </message>
    <message>
      <source>Of a hard wall within 5 m of a track: how high above the rail top it absorbs (h_abs).</source>
      <translation>Einer schallharten Wand bis 5 m vom Gleis: wie hoch über der Schienenoberkante sie absorbiert (h_abs).</translation>
    </message>
    <message>
      <source>Of a parking deck. Empty: it lies on the terrain.</source>
      <translation>Eines Parkdecks. Leer: Der Parkplatz liegt auf dem Gelände.</translation>
    </message>
    <message>
      <source>Of a single solid leaf, without hollow blocks or thermal insulation. In place of R'w.</source>
      <translation>Eines einschaligen, massiven Bauteils ohne Hohlsteine oder Wärmedämmung. Anstelle von R'w.</translation>
    </message>
    <message>
      <source>Of all that are not drawn as points. Machines replace the level of the use.</source>
      <translation>Aller Maschinen, die nicht als Punkte gezeichnet sind. Maschinen ersetzen den Pegel der Nutzung.</translation>
    </message>
    <message>
      <source>Of equal machines here.</source>
      <translation>Gleicher Maschinen an dieser Stelle.</translation>
    </message>
    <message>
      <source>Of its middle above the ground. Empty on the roof: that of the hall.</source>
      <translation>Der Mitte über Gelände. Auf dem Dach leer: die der Halle.</translation>
    </message>
    <message>
      <source>Of its middle; replaces the height with a terrain.</source>
      <translation>Der Mitte; ersetzt mit einem Gelände die Höhe.</translation>
    </message>
    <message>
      <source>Of its top above the ground. Empty: up to the roof.</source>
      <translation>Der Oberkante über Gelände. Leer: bis zum Dach.</translation>
    </message>
    <message>
      <source>Of markers that would overlap, the worst is shown.</source>
      <translation>Von Markierungen, die sich überdecken würden, ist die ungünstigste dargestellt.</translation>
    </message>
    <message>
      <source>Of one machine, as the mean over the hall's work.</source>
      <translation>Einer Maschine, gemittelt über den Betrieb der Halle.</translation>
    </message>
    <message>
      <source>Of road_day or rail_day.</source>
      <translation>An road_day oder rail_day.</translation>
    </message>
    <message>
      <source>Of that, in rest periods</source>
      <translation>Davon in Ruhezeiten</translation>
    </message>
    <message>
      <source>Of the crest, above the ground under the line.</source>
      <translation>Der Krone, über dem Gelände unter der Linie.</translation>
    </message>
    <message>
      <source>Of the lanes.</source>
      <translation>Der Fahrgassen.</translation>
    </message>
    <message>
      <source>Of the level and of its rise. Rounding up is stricter: a rise of 2.1 dB counts as 3 dB.</source>
      <translation>Des Pegels und seiner Erhöhung. Aufrunden ist strenger: Eine Erhöhung um 2,1 dB zählt als 3 dB.</translation>
    </message>
    <message>
      <source>Of the line. Empty: each train runs at its own speed.</source>
      <translation>Der Strecke. Leer: Jeder Zug fährt seine eigene Geschwindigkeit.</translation>
    </message>
    <message>
      <source>Of the map's {cells} cells, {count} lie outside the terrain and are not calculated. Extend the terrain or reduce the extent.</source>
      <translation>Von den {cells} Zellen der Karte liegen {count} außerhalb des Geländes und werden nicht berechnet. Erweitern Sie das Gelände oder verkleinern Sie die Ausdehnung.</translation>
    </message>
    <message>
      <source>Of the noise map. Without it, the map reaches 100 m beyond the plots.</source>
      <translation>Der Lärmkarte. Ohne Angabe reicht die Karte 100 m über die Flächen hinaus.</translation>
    </message>
    <message>
      <source>Of the part of the source that it starts from.</source>
      <translation>Der Teilquelle, von der der Weg ausgeht.</translation>
    </message>
    <message>
      <source>Of the rail top above the ground; about 0.6 m on ballast, 0 in a street.</source>
      <translation>Der Schienenoberkante über Gelände; etwa 0,6 m im Schotterbett, 0 in einer Straße.</translation>
    </message>
    <message>
      <source>Of the rail top, absolute. On a bridge, give this or the line's Z.</source>
      <translation>Der Schienenoberkante, absolut. Geben Sie auf einer Brücke diese oder das Z der Linie an.</translation>
    </message>
    <message>
      <source>Of the rating level, from the sources' sigma and that of the propagation.</source>
      <translation>Des Beurteilungspegels, aus dem sigma der Quellen und dem der Ausbreitung.</translation>
    </message>
    <message>
      <source>Of the receiver's downwind level.</source>
      <translation>Am Mitwindpegel des Immissionsorts.</translation>
    </message>
    <message>
      <source>Of the receiver. Rows of one name are its partial times.</source>
      <translation>Des Immissionsorts. Zeilen gleichen Namens sind seine Teilzeiten.</translation>
    </message>
    <message>
      <source>Of the road or railway that is altered by major works, without the noise of others.</source>
      <translation>Der Straße oder des Schienenwegs mit dem erheblichen baulichen Eingriff, ohne den Lärm anderer Verkehrswege.</translation>
    </message>
    <message>
      <source>Of the road's surface. Empty: the geometry's Z, or else the road lies on the terrain.</source>
      <translation>Der Fahrbahn. Leer: der Z-Wert der Geometrie; sonst liegt die Straße auf dem Gelände.</translation>
    </message>
    <message>
      <source>Of the roof, above the ground.</source>
      <translation>Des Dachs, über Gelände.</translation>
    </message>
    <message>
      <source>Of the roof, as in the buildings layer.</source>
      <translation>Des Dachs, wie im Gebäudelayer.</translation>
    </message>
    <message>
      <source>Of the roof, if the buildings layer has it too.</source>
      <translation>Des Dachs, wenn auch der Gebäudelayer sie enthält.</translation>
    </message>
    <message>
      <source>Of the roof.</source>
      <translation>Des Dachs.</translation>
    </message>
    <message>
      <source>Of the sources above the ground. Empty: 0.5 m above the road.</source>
      <translation>Der Quellen über Gelände. Leer: 0,5 m über der Fahrbahn.</translation>
    </message>
    <message>
      <source>Of the train. Empty: that of the standard train.</source>
      <translation>Des Zuges. Leer: die des Regelzuges.</translation>
    </message>
    <message>
      <source>Of the wall on top. Empty: as a wall without a facing.</source>
      <translation>Der aufgesetzten Wand. Leer: wie eine Wand ohne Angabe der Oberfläche.</translation>
    </message>
    <message>
      <source>Of the whole façade; without parts, of the window alone. Gives the window that reaches it.</source>
      <translation>Der ganzen Fassade; ohne Bauteile das des Fensters allein. Ergibt das Fenster, das es erreicht.</translation>
    </message>
    <message>
      <source>Of the whole feature. With the terms it gives lr_day.</source>
      <translation>Des ganzen Objekts. Mit den Termen ergibt sie lr_day.</translation>
    </message>
    <message>
      <source>Of the whole feature; the name gives the octave in Hz. Beside lw or lw_unit, octaves give only the shape.</source>
      <translation>Für das ganze Objekt; der Name gibt die Oktave in Hz an. Neben lw oder lw_unit bestimmen die Oktaven nur die Form des Spektrums.</translation>
    </message>
    <message>
      <source>Of the whole map, such as WA or MI. WA, WS, WR and KUR get the surcharge for rest periods.</source>
      <translation>Für die ganze Karte, etwa WA oder MI. WA, WS, WR und KUR erhalten den Ruhezeitenzuschlag.</translation>
    </message>
    <message>
      <source>Of the window that is sought. Do not list it among the parts.</source>
      <translation>Des gesuchten Fensters. Führen Sie es nicht unter den Bauteilen auf.</translation>
    </message>
    <message>
      <source>Of these, in rest periods</source>
      <translation>Davon in Ruhezeiten</translation>
    </message>
    <message>
      <source>Of two measures of one kind for the same sources, a plan takes at most one.</source>
      <translation>Von zwei Maßnahmen derselben Art für dieselben Quellen nimmt ein Plan höchstens eine.</translation>
    </message>
    <message>
      <source>Of {cells} random cells calculated again three times as accurately, {within} keep the tolerance of {tolerance} dB. The mean error is {mean} dB and the largest {largest} dB.</source>
      <translation>Von {cells} zufällig gewählten und dreimal so genau nachgerechneten Zellen halten {within} die Toleranz von {tolerance} dB ein. Der mittlere Fehler beträgt {mean} dB, der größte {largest} dB.</translation>
    </message>
    <message>
      <source>Office at which the plan's standards can be read</source>
      <translation>Stelle, bei der die Normen des Plans einzusehen sind</translation>
    </message>
    <message>
      <source>Official municipality key (AGS)</source>
      <translation>Amtlicher Gemeindeschlüssel (AGS)</translation>
    </message>
    <message>
      <source>On Sundays and holidays at night</source>
      <translation>An Sonn- und Feiertagen nachts</translation>
    </message>
    <message>
      <source>On Sundays and holidays by day</source>
      <translation>An Sonn- und Feiertagen tags</translation>
    </message>
    <message>
      <source>On Sundays and holidays no level is higher than on workdays.</source>
      <translation>An Sonn- und Feiertagen ist kein Pegel höher als an Werktagen.</translation>
    </message>
    <message>
      <source>On Sundays the same numbers are spread over that day's longer rest periods.</source>
      <translation>Sonntags verteilen sich dieselben Anzahlen auf die längeren Ruhezeiten dieses Tages.</translation>
    </message>
    <message>
      <source>On a Sunday or holiday.</source>
      <translation>An einem Sonn- oder Feiertag.</translation>
    </message>
    <message>
      <source>On a roof (3 dB)</source>
      <translation>Auf einem Dach (3 dB)</translation>
    </message>
    <message>
      <source>On a wall (3 dB)</source>
      <translation>An einer Wand (3 dB)</translation>
    </message>
    <message>
      <source>On a wall, the point must lie within 2 m of it.</source>
      <translation>Bei einer Wand darf der Punkt höchstens 2 m von ihr entfernt liegen.</translation>
    </message>
    <message>
      <source>On the roof too, height counts from the ground. Enter at least {height} m, or empty it.</source>
      <translation>Auch auf dem Dach zählt height ab Gelände. Geben Sie mindestens {height} m ein oder leeren Sie das Feld.</translation>
    </message>
    <message>
      <source>On which days it runs. Saturday is a workday.</source>
      <translation>An welchen Tagen die Quelle in Betrieb ist. Der Samstag ist ein Werktag.</translation>
    </message>
    <message>
      <source>One line for each result, such as Fan: 10:05-10:20; 10:31-10:40. Empty: the whole log.</source>
      <translation>Eine Zeile je Ergebnis, etwa Lüfter: 10:05-10:20; 10:31-10:40. Leer: die gesamte Aufzeichnung.</translation>
    </message>
    <message>
      <source>One more decibel on some open plot would exceed the planning value here.</source>
      <translation>Ein Dezibel mehr auf einer der freien Teilflächen würde hier den Planwert überschreiten.</translation>
    </message>
    <message>
      <source>One of the noise maps cannot be loaded as a raster. Check their paths.</source>
      <translation>Eine der Lärmkarten lässt sich nicht als Raster laden. Prüfen Sie die Pfade.</translation>
    </message>
    <message>
      <source>One of the two coordinates is missing. Enter it.</source>
      <translation>Eine der beiden Koordinaten fehlt. Tragen Sie sie ein.</translation>
    </message>
    <message>
      <source>One value for all plots</source>
      <translation>Ein Wert für alle Teilflächen</translation>
    </message>
    <message>
      <source>One wall</source>
      <translation>Eine Wand</translation>
    </message>
    <message>
      <source>One-way</source>
      <translation>Einbahnverkehr</translation>
    </message>
    <message>
      <source>Only TA Lärm and the 18. BImSchV have a deduction for measurements. None is made.</source>
      <translation>Nur die TA Lärm und die 18. BImSchV kennen einen Messabschlag. Es wird keiner abgezogen.</translation>
    </message>
    <message>
      <source>Only TA Lärm and the 18. BImSchV know masking, so af95_day and af95_night are not used here: {names}.</source>
      <translation>Verdeckung kennen nur die TA Lärm und die 18. BImSchV; af95_day und af95_night werden hier daher nicht verwendet: {names}.</translation>
    </message>
    <message>
      <source>Only TA Lärm has intermediate values, so mix_type is not used here: {names}.</source>
      <translation>Zwischenwerte kennt nur die TA Lärm; mix_type wird daher hier nicht verwendet: {names}.</translation>
    </message>
    <message>
      <source>Only at night</source>
      <translation>Nur nachts</translation>
    </message>
    <message>
      <source>Only by day</source>
      <translation>Nur tags</translation>
    </message>
    <message>
      <source>Only categories 1 and 2 under the Austrian rules of 1998 have the rest times of spa towns, so spa is not used here: {names}.</source>
      <translation>Die Ruhezeiten der Kurorte gelten nur für die Kategorien 1 und 2 nach dem österreichischen Regelwerk von 1998; spa wird hier daher nicht verwendet: {names}.</translation>
    </message>
    <message>
      <source>Only farm buildings without dwellings, military and airport buildings</source>
      <translation>Nur landwirtschaftliche Gebäude ohne Wohnungen, militärische Bauten und Flugplatzgebäude</translation>
    </message>
    <message>
      <source>Only for an opening, which is silent at other times. Empty: as the hall.</source>
      <translation>Nur für eine Öffnung, die zu anderen Zeiten still ist. Leer: wie die Halle.</translation>
    </message>
    <message>
      <source>Only for the legal hints and for XPlanGML.</source>
      <translation>Nur für die rechtlichen Hinweise und für XPlanGML.</translation>
    </message>
    <message>
      <source>Only for the legal hints. No value is generally accepted.</source>
      <translation>Nur für die rechtlichen Hinweise. Einen allgemein anerkannten Wert gibt es nicht.</translation>
    </message>
    <message>
      <source>Only in</source>
      <translation>Nur in</translation>
    </message>
    <message>
      <source>Only one of m_day and m_night is filled. The road is silent in the other period.</source>
      <translation>Von m_day und m_night ist nur eines ausgefüllt. Im anderen Zeitraum emittiert die Straße nicht.</translation>
    </message>
    <message>
      <source>Only the Austrian rules use bg_day and bg_night, so they are not used here: {names}.</source>
      <translation>bg_day und bg_night gelten nur im österreichischen Regelwerk und werden daher hier nicht verwendet: {names}.</translation>
    </message>
    <message>
      <source>Only the Austrian rules use tonal, thirds, impulsive, l_aimax and speech.</source>
      <translation>Nur die österreichischen Regeln verwenden tonal, thirds, impulsive, l_aimax und speech.</translation>
    </message>
    <message>
      <source>Only the basic contingents of the neighbouring plans count as prior load. It is too low if they have additions for sectors (annex A.2) or receivers (A.3), or contingents per affected area (A.4). Give those layers too.</source>
      <translation>Nur die Grundkontingente der benachbarten Pläne zählen als Vorbelastung. Sie ist zu niedrig, wenn diese Zusatzkontingente für Sektoren (Anhang A.2) oder Immissionsorte (A.3) oder Kontingente je betroffenem Gebiet (A.4) haben. Geben Sie auch diese Layer an.</translation>
    </message>
    <message>
      <source>Only the plant's own level counts (TA Lärm 4.2)</source>
      <translation>Nur die Zusatzbelastung zählt (Nr. 4.2 TA Lärm)</translation>
    </message>
    <message>
      <source>Only the rules for plants use the noise_kind prior, whether measured or calculated. If that noise counts here too, such as that of other sports grounds, enter it in pre_day and pre_night.</source>
      <translation>Nur die Regelwerke für Anlagen verwenden den Wert prior in noise_kind, ob gemessen oder berechnet. Sollen diese Geräusche auch hier zählen, etwa die anderer Sportanlagen, tragen Sie sie in pre_day und pre_night ein.</translation>
    </message>
    <message>
      <source>Only the sources with this noise_kind count. Beside the plant, other plants give the prior load. The rules for sports and leisure take their own kind, if a source has it.</source>
      <translation>Nur die Quellen mit diesem noise_kind zählen. Neben der Anlage ergeben andere Anlagen die Vorbelastung. Die Regelwerke für Sport und Freizeit nehmen ihre eigene Geräuschart, wenn eine Quelle sie hat.</translation>
    </message>
    <message>
      <source>Only the worst rows are listed. Further ones: {count}.</source>
      <translation>Nur die ungünstigsten Zeilen sind aufgeführt. Weitere: {count}.</translation>
    </message>
    <message>
      <source>Only these levels [dB]</source>
      <translation>Nur diese Pegel [dB]</translation>
    </message>
    <message>
      <source>Only where the field “table” says yes</source>
      <translation>Nur wo das Feld „table“ ja sagt</translation>
    </message>
    <message>
      <source>Only where they are counted; in per cent of all vehicles.</source>
      <translation>Nur wenn sie gezählt sind; in Prozent aller Fahrzeuge.</translation>
    </message>
    <message>
      <source>Only {read} of its {count} features could be read. Check that the file is not damaged.</source>
      <translation>Nur {read} der {count} Objekte konnten gelesen werden. Prüfen Sie, ob die Datei beschädigt ist.</translation>
    </message>
    <message>
      <source>Open a copy in the model designer</source>
      <translation>Kopie in der Modellierung öffnen</translation>
    </message>
    <message>
      <source>Open a noise model</source>
      <translation>Lärmmodell öffnen</translation>
    </message>
    <message>
      <source>Open development</source>
      <translation>Offene Bebauung</translation>
    </message>
    <message>
      <source>Open during</source>
      <translation>Geöffnet während</translation>
    </message>
    <message>
      <source>Open line</source>
      <translation>Freie Strecke</translation>
    </message>
    <message>
      <source>Open or underground structures, which neither screen nor reflect: {count} ({uses}). For a canopy or the like that has closed walls, enter 0 in the field “open”.</source>
      <translation>Offene oder unterirdische Bauwerke, die weder abschirmen noch reflektieren: {count} ({uses}). Hat eine Überdachung oder dergleichen geschlossene Wände, tragen Sie 0 in das Feld „open“ ein.</translation>
    </message>
    <message>
      <source>Open sides and gates of enclosures</source>
      <translation>Offene Seiten und Tore von Einhausungen</translation>
    </message>
    <message>
      <source>Open structure</source>
      <translation>Offenes Bauwerk</translation>
    </message>
    <message>
      <source>Open structure, which does not screen</source>
      <translation>Offenes Bauwerk, das nicht abschirmt</translation>
    </message>
    <message>
      <source>Open structures left out: {count}.</source>
      <translation>Ausgelassene offene Bauwerke: {count}.</translation>
    </message>
    <message>
      <source>Open the example</source>
      <translation>Beispiel öffnen</translation>
    </message>
    <message>
      <source>Open the folder</source>
      <translation>Ordner öffnen</translation>
    </message>
    <message>
      <source>Open the traffic example</source>
      <translation>Verkehrslärm-Beispiel öffnen</translation>
    </message>
    <message>
      <source>Open: a part was not calculated</source>
      <translation>Offen: ein Teil wurde nicht berechnet</translation>
    </message>
    <message>
      <source>Open: a plot is too narrow for its strip</source>
      <translation>Offen: Eine Fläche ist zu schmal für ihren Randstreifen</translation>
    </message>
    <message>
      <source>Open: check each plot on its own</source>
      <translation>Offen: jede Teilfläche einzeln prüfen</translation>
    </message>
    <message>
      <source>Open: no emission is given</source>
      <translation>Offen: keine Emission angegeben</translation>
    </message>
    <message>
      <source>Open: no emission value for the day</source>
      <translation>Offen: kein Emissionswert für den Tag</translation>
    </message>
    <message>
      <source>Open: no emission value for the night</source>
      <translation>Offen: kein Emissionswert für die Nacht</translation>
    </message>
    <message>
      <source>Open: no limit is known</source>
      <translation>Offen: kein Richtwert bekannt</translation>
    </message>
    <message>
      <source>Open: only one period is given</source>
      <translation>Offen: nur ein Zeitraum ist angegeben</translation>
    </message>
    <message>
      <source>Open: the project runs in a period without contingents</source>
      <translation>Offen: Betrieb in einem Zeitraum ohne Kontingente</translation>
    </message>
    <message>
      <source>OpenStreetMap, OSM, ALKIS, cadastre, buildings, storeys, levels, height</source>
      <translation>OpenStreetMap, OSM, ALKIS, Kataster, Gebäude, Geschosse, Stockwerke, Höhe</translation>
    </message>
    <message>
      <source>OpenStreetMap, OSM, road authority, traffic count, DTV, import, RLS-19</source>
      <translation>OpenStreetMap, OSM, Straßenbauverwaltung, Verkehrszählung, DTV, Import, RLS-19</translation>
    </message>
    <message>
      <source>Opening the noise model…</source>
      <translation>Das Lärmmodell wird geöffnet…</translation>
    </message>
    <message>
      <source>Operates</source>
      <translation>In Betrieb</translation>
    </message>
    <message>
      <source>Operating hours</source>
      <translation>Betriebszeit</translation>
    </message>
    <message>
      <source>Operating times</source>
      <translation>Betriebszeiten</translation>
    </message>
    <message>
      <source>Operating times and numbers</source>
      <translation>Betriebszeiten und Häufigkeiten</translation>
    </message>
    <message>
      <source>Operation</source>
      <translation>Betriebsablauf</translation>
    </message>
    <message>
      <source>Operation and emission</source>
      <translation>Betrieb und Emissionen</translation>
    </message>
    <message>
      <source>Operation and load during the measurements</source>
      <translation>Betriebsweise und Auslastung während der Messungen</translation>
    </message>
    <message>
      <source>Operation and sources</source>
      <translation>Betrieb und Schallquellen</translation>
    </message>
    <message>
      <source>Operation only at these times ({times}): {names}.</source>
      <translation>Betrieb nur zu diesen Zeiten ({times}): {names}.</translation>
    </message>
    <message>
      <source>Order of reflections</source>
      <translation>Reflexionsordnung</translation>
    </message>
    <message>
      <source>Orientation</source>
      <translation>Ausrichtung</translation>
    </message>
    <message>
      <source>Orientation value</source>
      <translation>Orientierungswert</translation>
    </message>
    <message>
      <source>Orientation values are aims of good planning and no binding limits. The municipality weighs an excess against its other concerns, and provides for protection where it accepts one.</source>
      <translation>Orientierungswerte sind Ziele einer guten Planung und keine bindenden Grenzwerte. Die Gemeinde wägt eine Überschreitung gegen ihre übrigen Belange ab und sieht Schutzmaßnahmen vor, wo sie sie hinnimmt.</translation>
    </message>
    <message>
      <source>Origin and forecast year of the traffic figures</source>
      <translation>Herkunft und Prognosejahr der Verkehrszahlen</translation>
    </message>
    <message>
      <source>Origin of the area types</source>
      <translation>Herkunft der Gebietseinstufungen</translation>
    </message>
    <message>
      <source>Origin of the figures</source>
      <translation>Herkunft der Werte</translation>
    </message>
    <message>
      <source>Origin of the height</source>
      <translation>Herkunft der Höhe</translation>
    </message>
    <message>
      <source>Origin of the limits</source>
      <translation>Herkunft der Richtwerte</translation>
    </message>
    <message>
      <source>Origin of the map data</source>
      <translation>Herkunft der Kartengrundlage</translation>
    </message>
    <message>
      <source>Origin of the sound powers that were entered</source>
      <translation>Herkunft der eingegebenen Schallleistungen</translation>
    </message>
    <message>
      <source>Other buildings cover {area} m² of its walls, which do not radiate.</source>
      <translation>Andere Gebäude verdecken {area} m² der Hallenwände; diese strahlen nicht ab.</translation>
    </message>
    <message>
      <source>Other column names</source>
      <translation>Andere Spaltennamen</translation>
    </message>
    <message>
      <source>Other measures have a cost, so this one needs one too. Enter it, or 0.</source>
      <translation>Andere Maßnahmen haben Kosten, daher braucht auch diese welche. Tragen Sie die Kosten oder 0 ein.</translation>
    </message>
    <message>
      <source>Other noise</source>
      <translation>Fremdgeräusche</translation>
    </message>
    <message>
      <source>Other noise at night</source>
      <translation>Fremdgeräusch nachts</translation>
    </message>
    <message>
      <source>Other noise by day</source>
      <translation>Fremdgeräusch tags</translation>
    </message>
    <message>
      <source>Other noise does not excuse the excess at these receivers: {names}. It must be louder than the sources while they run, and excuses no peak. Under TA Lärm they must also have no kt, no ki, no low frequencies, and no peaks more than 10 dB over their level.</source>
      <translation>Fremdgeräusche rechtfertigen die Überschreitung an diesen Immissionsorten nicht: {names}. Sie müssen lauter sein als die Quellen während ihres Betriebs und rechtfertigen keine Geräuschspitze. Nach TA Lärm dürfen die Quellen außerdem weder kt noch ki, keine tiefen Frequenzen und keine Spitzen von mehr als 10 dB über ihrem Pegel haben.</translation>
    </message>
    <message>
      <source>Other noise during the measurements</source>
      <translation>Fremdgeräusche während der Messungen</translation>
    </message>
    <message>
      <source>Other noise masks the excess at these receivers: {names}. The permit must provide for the case that this noise falls later.</source>
      <translation>Fremdgeräusche verdecken die Überschreitung an diesen Immissionsorten: {names}. Die Genehmigung muss für den Fall vorsorgen, dass diese Geräusche später abnehmen.</translation>
    </message>
    <message>
      <source>Other noise prevails all the time (TA Lärm 3.2.1, paragraph 5; 18. BImSchV, § 5 (1))</source>
      <translation>Ständig vorherrschende Fremdgeräusche (Nr. 3.2.1 Abs. 5 TA Lärm; § 5 Abs. 1 der 18. BImSchV)</translation>
    </message>
    <message>
      <source>Other noise that masks the excess</source>
      <translation>Fremdgeräusche, die die Überschreitung verdecken</translation>
    </message>
    <message>
      <source>Other noise, such as a passing car: 10:12:05-10:12:30; 10:15:00-10:15:20.</source>
      <translation>Fremdgeräusche, etwa ein vorbeifahrender Pkw: 10:12:05-10:12:30; 10:15:00-10:15:20.</translation>
    </message>
    <message>
      <source>Other people's rooms that a plant reaches within the building, with what is heard there.</source>
      <translation>Betriebsfremde Räume, die eine Anlage innerhalb des Gebäudes erreicht, mit dem, was dort zu hören ist.</translation>
    </message>
    <message>
      <source>Other plants (prior load)</source>
      <translation>Andere Anlagen (Vorbelastung)</translation>
    </message>
    <message>
      <source>Other plants give the prior load. Sports and leisure are rated apart. Empty: the plant.</source>
      <translation>Andere Anlagen ergeben die Vorbelastung. Sport und Freizeit werden getrennt beurteilt. Leer: die Anlage.</translation>
    </message>
    <message>
      <source>Other plants that are heard at the receivers</source>
      <translation>Andere Anlagen, die auf die Immissionsorte einwirken</translation>
    </message>
    <message>
      <source>Other traffic at night</source>
      <translation>Übriger Verkehr nachts</translation>
    </message>
    <message>
      <source>Other traffic by day</source>
      <translation>Übriger Verkehr tags</translation>
    </message>
    <message>
      <source>Out of date</source>
      <translation>Veraltet</translation>
    </message>
    <message>
      <source>Out of date: the study has changed since this map was drawn.</source>
      <translation>Veraltet: Die Untersuchung wurde geändert, seit diese Karte erstellt wurde.</translation>
    </message>
    <message>
      <source>Outdoor level on the side facing away</source>
      <translation>Außenlärmpegel an der abgewandten Seite</translation>
    </message>
    <message>
      <source>Outdoor levels (DIN 4109)</source>
      <translation>Außenlärmpegel (DIN 4109)</translation>
    </message>
    <message>
      <source>Outdoor levels at façades</source>
      <translation>Außenlärmpegel an Fassaden</translation>
    </message>
    <message>
      <source>Outdoor levels at façades (DIN 4109)</source>
      <translation>Außenlärmpegel an Fassaden (DIN 4109)</translation>
    </message>
    <message>
      <source>Outdoor living areas need protection</source>
      <translation>Außenwohnbereiche brauchen Schutz</translation>
    </message>
    <message>
      <source>Outdoor living areas need protection at {count} of {total} receivers.</source>
      <translation>Außenwohnbereiche brauchen an {count} von {total} Immissionsorten Schutz.</translation>
    </message>
    <message>
      <source>Outdoor living areas need protection: traffic over {level} dB(A) by day</source>
      <translation>Außenwohnbereiche brauchen Schutz: Verkehrslärm tags über {level} dB(A)</translation>
    </message>
    <message>
      <source>Outdoors: dense wood on the way [m]</source>
      <translation>Im Freien: dichter Wald auf dem Schallweg [m]</translation>
    </message>
    <message>
      <source>Outdoors: distance [m]</source>
      <translation>Im Freien: Abstand [m]</translation>
    </message>
    <message>
      <source>Outdoors: limit [dB(A)]</source>
      <translation>Im Freien: Richtwert [dB(A)]</translation>
    </message>
    <message>
      <source>Outdoors: sound power [dB(A)]</source>
      <translation>Im Freien: Schallleistungspegel [dB(A)]</translation>
    </message>
    <message>
      <source>Outdoors: the source is on hard ground</source>
      <translation>Im Freien: Die Quelle steht auf hartem Boden</translation>
    </message>
    <message>
      <source>Outline of the project</source>
      <translation>Umriss des Vorhabens</translation>
    </message>
    <message>
      <source>Outputs of the emission models, and source layers of your own.</source>
      <translation>Ausgaben der Emissionsmodelle und eigene Quellenlayer.</translation>
    </message>
    <message>
      <source>Outside the area of influence (TA Lärm 2.2)</source>
      <translation>Außerhalb des Einwirkungsbereichs (Nr. 2.2 TA Lärm)</translation>
    </message>
    <message>
      <source>Outside the ground polygons: 0 is hard, 1 is porous.</source>
      <translation>Außerhalb der Bodenflächen: 0 ist hart, 1 ist porös.</translation>
    </message>
    <message>
      <source>Outside the maps</source>
      <translation>Außerhalb der Karten</translation>
    </message>
    <message>
      <source>Over the allowance at night</source>
      <translation>Über dem zulässigen Pegel nachts</translation>
    </message>
    <message>
      <source>Over the allowance by day</source>
      <translation>Über dem zulässigen Pegel tags</translation>
    </message>
    <message>
      <source>Over the clear span and 2 m at each end. Its correction replaces that of the track.</source>
      <translation>Über die lichte Weite und 2 m an jedem Ende. Ihre Korrektur ersetzt die der Fahrbahn.</translation>
    </message>
    <message>
      <source>Over the limit</source>
      <translation>Über dem Grenzwert</translation>
    </message>
    <message>
      <source>Over the limit at night</source>
      <translation>Über dem Grenzwert nachts</translation>
    </message>
    <message>
      <source>Over the limit by day</source>
      <translation>Über dem Grenzwert tags</translation>
    </message>
    <message>
      <source>Over the limit: a detailed forecast is needed</source>
      <translation>Über dem Richtwert: detaillierte Prognose erforderlich</translation>
    </message>
    <message>
      <source>Over the top</source>
      <translation>Über die Oberkante</translation>
    </message>
    <message>
      <source>Over the whole day.</source>
      <translation>Über den ganzen Tag gemittelt.</translation>
    </message>
    <message>
      <source>Over this distance, porous ground would make the power too low. Fill in g.</source>
      <translation>Bei diesem Abstand fiele die Schallleistung über porösem Boden zu niedrig aus. Füllen Sie g aus.</translation>
    </message>
    <message>
      <source>Over this level</source>
      <translation>Über diesem Pegel</translation>
    </message>
    <message>
      <source>Overrides the value of the area type.</source>
      <translation>Ersetzt den Wert der Gebietsart.</translation>
    </message>
    <message>
      <source>Overview of the receivers</source>
      <translation>Übersicht der Immissionsorte</translation>
    </message>
    <message>
      <source>Own catalogue entries</source>
      <translation>Eigene Katalogeinträge</translation>
    </message>
    <message>
      <source>Own catalogue of limits</source>
      <translation>Eigener Richtwertkatalog</translation>
    </message>
    <message>
      <source>Own catalogues</source>
      <translation>Eigene Kataloge</translation>
    </message>
    <message>
      <source>PGV</source>
      <translation>PRW</translation>
    </message>
    <message>
      <source>Page {number} of {count}</source>
      <translation>Seite {number} von {count}</translation>
    </message>
    <message>
      <source>Paper</source>
      <translation>Papierformat</translation>
    </message>
    <message>
      <source>Parallel house fronts</source>
      <translation>Parallele Häuserfronten</translation>
    </message>
    <message>
      <source>Parameter “{name}”: {reason}</source>
      <translation>Parameter „{name}“: {reason}</translation>
    </message>
    <message>
      <source>Parameter “{name}”: “{entry}” cannot be read. {help}</source>
      <translation>Parameter „{name}“: „{entry}“ ist nicht lesbar. {help}</translation>
    </message>
    <message>
      <source>Park, cemetery or allotments</source>
      <translation>Park, Friedhof oder Kleingärten</translation>
    </message>
    <message>
      <source>Parking areas. Arriving and leaving are one movement each.</source>
      <translation>Stellplatzflächen. An- und Abfahrt sind je eine Bewegung.</translation>
    </message>
    <message>
      <source>Parking spaces</source>
      <translation>Stellplätze</translation>
    </message>
    <message>
      <source>Parking spaces, as they count for the traffic in the aisles</source>
      <translation>Rechnerische Zahl der Stellplätze</translation>
    </message>
    <message>
      <source>Parkplatzlärmstudie, 6th edition (2007)</source>
      <translation>Parkplatzlärmstudie, 6. Auflage (2007)</translation>
    </message>
    <message>
      <source>Part of it lies outside the terrain, and stays white. Shorten it.</source>
      <translation>Ein Teil der Linie liegt außerhalb des Geländes und bleibt weiß. Kürzen Sie sie.</translation>
    </message>
    <message>
      <source>Part of the area has no area type with a limit of TA Lärm, so no commercial noise counts there. Give the area type or a zoning.</source>
      <translation>Ein Teil des Gebiets hat keine Gebietsart mit einem Richtwert der TA Lärm, daher zählt dort kein Gewerbelärm. Geben Sie die Gebietsart oder eine Gebietsausweisung an.</translation>
    </message>
    <message>
      <source>Part of the area is over 80 dB(A), where the authority sets the requirement.</source>
      <translation>Ein Teil des Gebiets liegt über 80 dB(A); dort legt die Behörde die Anforderung fest.</translation>
    </message>
    <message>
      <source>Part of the shell</source>
      <translation>Außenbauteil</translation>
    </message>
    <message>
      <source>Part of the source ({share} %) lies inside buildings, such as {building} of the layer “{layer}”. That part is cut away, and the rest radiates the whole power.</source>
      <translation>Ein Teil der Quelle ({share} %) liegt in Gebäuden, etwa in {building} des Layers „{layer}“. Dieser Teil wird abgeschnitten; der Rest strahlt die ganze Schallleistung ab.</translation>
    </message>
    <message>
      <source>Partial levels</source>
      <translation>Teilpegel</translation>
    </message>
    <message>
      <source>Partial levels: {name}</source>
      <translation>Teilpegel: {name}</translation>
    </message>
    <message>
      <source>Partial times</source>
      <translation>Teilzeiten</translation>
    </message>
    <message>
      <source>Parts of areas</source>
      <translation>Teilstücke der Flächen</translation>
    </message>
    <message>
      <source>Parts of buildings in the model: {buildings}. Walls: {walls}. Attenuating areas: {areas}.</source>
      <translation>Gebäudeteile im Modell: {buildings}. Wände: {walls}. Dämpfungsflächen: {areas}.</translation>
    </message>
    <message>
      <source>Parts of lines</source>
      <translation>Teilstücke der Linien</translation>
    </message>
    <message>
      <source>Parts of sources for a receiver</source>
      <translation>Teilquellen für einen Immissionsort</translation>
    </message>
    <message>
      <source>Parts of zones not calculated</source>
      <translation>Nicht berechnete Teile von Gebieten</translation>
    </message>
    <message>
      <source>Pass-by: duration [s]</source>
      <translation>Vorbeifahrt: Dauer [s]</translation>
    </message>
    <message>
      <source>Pass-by: mean level [dB(A)]</source>
      <translation>Vorbeifahrt: Mittelungspegel [dB(A)]</translation>
    </message>
    <message>
      <source>Pass-by: number</source>
      <translation>Vorbeifahrt: Anzahl</translation>
    </message>
    <message>
      <source>Pass-by: reference time [h]</source>
      <translation>Vorbeifahrt: Bezugszeit [h]</translation>
    </message>
    <message>
      <source>Path difference z</source>
      <translation>Schirmwert z</translation>
    </message>
    <message>
      <source>Path {number} of {count}: {kind}, {level} dB(A)</source>
      <translation>Weg {number} von {count}: {kind}, {level} dB(A)</translation>
    </message>
    <message>
      <source>Paths of sound</source>
      <translation>Ausbreitungswege</translation>
    </message>
    <message>
      <source>Peak group</source>
      <translation>Spitzenpegelgruppe</translation>
    </message>
    <message>
      <source>Peak level</source>
      <translation>Spitzenpegel</translation>
    </message>
    <message>
      <source>Peak level at night</source>
      <translation>Spitzenpegel nachts</translation>
    </message>
    <message>
      <source>Peak level by day</source>
      <translation>Spitzenpegel tags</translation>
    </message>
    <message>
      <source>Peak level of loading: an empirical value from another noise study, not backed by a publication</source>
      <translation>Spitzenpegel der Verladung: Erfahrungswert aus einem anderen Schallgutachten, ohne Beleg in der Fachliteratur</translation>
    </message>
    <message>
      <source>Peak level, rounded</source>
      <translation>Spitzenpegel, gerundet</translation>
    </message>
    <message>
      <source>Peak sound power</source>
      <translation>Spitzen-Schallleistungspegel</translation>
    </message>
    <message>
      <source>Peaks add up only within one peak group.</source>
      <translation>Geräuschspitzen addieren sich nur innerhalb einer Spitzenpegelgruppe.</translation>
    </message>
    <message>
      <source>Peaks exceed their limit at these receivers, whatever the sound powers are: {names}.</source>
      <translation>An diesen Immissionsorten überschreiten Geräuschspitzen ihren Richtwert, unabhängig von den Schallleistungen: {names}.</translation>
    </message>
    <message>
      <source>Peaks of {level} dB(A) are over their limit of {limit} dB(A).</source>
      <translation>Spitzenpegel von {level} dB(A) liegen über den zulässigen {limit} dB(A).</translation>
    </message>
    <message>
      <source>Per m² of the whole plot, with adjustments. It wins over the catalogue's value.</source>
      <translation>Je m² der ganzen Fläche, mit Anpassungswerten. Er geht dem Katalogwert vor.</translation>
    </message>
    <message>
      <source>Period</source>
      <translation>Zeitraum</translation>
    </message>
    <message>
      <source>Periods for which a road's traffic is unknown</source>
      <translation>Zeiträume, für die der Verkehr einer Straße unbekannt ist</translation>
    </message>
    <message>
      <source>Permissible if the excess is kept to 1 dB</source>
      <translation>Zulässig, wenn es bei höchstens 1 dB Überschreitung bleibt</translation>
    </message>
    <message>
      <source>Permissible: other noise masks it</source>
      <translation>Zulässig: Fremdgeräusche verdecken die Anlage</translation>
    </message>
    <message>
      <source>Permissible: the contribution is irrelevant</source>
      <translation>Zulässig: Der Beitrag ist nicht relevant</translation>
    </message>
    <message>
      <source>Permit check</source>
      <translation>Nachweis der Kontingente</translation>
    </message>
    <message>
      <source>Permit forecast, from activities to report</source>
      <translation>Genehmigungsprognose, von den Betriebsvorgängen zum Bericht</translation>
    </message>
    <message>
      <source>Permitted sound powers</source>
      <translation>Zulässige Schallleistungen</translation>
    </message>
    <message>
      <source>Pick out plots</source>
      <translation>Flächen heraussuchen</translation>
    </message>
    <message>
      <source>Pick out receivers</source>
      <translation>Immissionsorte heraussuchen</translation>
    </message>
    <message>
      <source>Place and date</source>
      <translation>Ort und Datum</translation>
    </message>
    <message>
      <source>Place of the microphone</source>
      <translation>Standort des Mikrofons</translation>
    </message>
    <message>
      <source>Placeholder for a period without contingents [dB]</source>
      <translation>Platzhalter für einen Zeitraum ohne Kontingente [dB]</translation>
    </message>
    <message>
      <source>Placement</source>
      <translation>Anordnung</translation>
    </message>
    <message>
      <source>Places receivers 4 m high on the corners and along the edges of land on which protected rooms may be built (TA Lärm A.1.3 b). A setback moves them inwards to the building line. Without one they stand 1 cm inside the land, and so behind a wall along its edge.

Each takes the area type of its land, or else that of the zoning layer on the land's side of the edge.</source>
      <translation>Setzt Immissionsorte in 4 m Höhe auf die Ecken und entlang der Ränder von Flächen, auf denen schutzbedürftige Räume errichtet werden dürfen (Nr. A.1.3 b TA Lärm). Ein Grenzabstand rückt sie nach innen auf die Baugrenze. Ohne ihn liegen sie 1 cm innerhalb der Fläche und damit hinter einer Wand auf deren Rand.

Jeder erhält die Gebietsart seiner Fläche, sonst die der Gebietsausweisung auf der Innenseite des Randes.</translation>
    </message>
    <message>
      <source>Places receivers before the façades of buildings, one for each storey: 0.5 m away (TA Lärm A.1.3 a), or 0.05 m for road and rail noise. They stand 2.8 m high, and then every 3 m up to the roof or the ridge (h_ridge). A filled field storeys fits them to that number of storeys.

A party wall gets receivers only above the neighbour's roof. If you select buildings, the layer's other buildings count as neighbours. The area type is the building's own, or else that of the zone in which most of it stands.</source>
      <translation>Setzt Immissionsorte vor die Fassaden von Gebäuden, je Geschoss einen: 0,5 m entfernt (TA Lärm A.1.3 a), für Straßen- und Schienenlärm 0,05 m. Sie liegen 2,8 m hoch und dann alle 3 m bis zum Dach oder zum First (h_ridge). Ist das Feld storeys gefüllt, richten sie sich nach dieser Geschosszahl.

Eine gemeinsame Wand erhält Immissionsorte nur über dem Dach des Nachbarn. Wenn Sie Gebäude auswählen, gelten die übrigen Gebäude des Layers als Nachbarn. Die Gebietsart ist die des Gebäudes, sonst die des Gebiets, in dem sein größter Teil steht.</translation>
    </message>
    <message>
      <source>Plan</source>
      <translation>Plan</translation>
    </message>
    <message>
      <source>Plan for {margin} dB under the limit</source>
      <translation>Mit {margin} dB unter dem Richtwert planen</translation>
    </message>
    <message>
      <source>Plan of measures</source>
      <translation>Maßnahmenplan</translation>
    </message>
    <message>
      <source>Plan of the sources</source>
      <translation>Quellenplan</translation>
    </message>
    <message>
      <source>Plan {number}</source>
      <translation>Plan {number}</translation>
    </message>
    <message>
      <source>Planned</source>
      <translation>Geplant</translation>
    </message>
    <message>
      <source>Planned or altered building</source>
      <translation>Geplantes oder geändertes Gebäude</translation>
    </message>
    <message>
      <source>Planned protective measures</source>
      <translation>Geplante Schallschutzmaßnahmen</translation>
    </message>
    <message>
      <source>Planning guide value</source>
      <translation>Planungsrichtwert</translation>
    </message>
    <message>
      <source>Planning practice</source>
      <translation>Planungspraxis</translation>
    </message>
    <message>
      <source>Planning value</source>
      <translation>Planwert</translation>
    </message>
    <message>
      <source>Planning value at night</source>
      <translation>Planwert nachts</translation>
    </message>
    <message>
      <source>Planning value by day</source>
      <translation>Planwert tags</translation>
    </message>
    <message>
      <source>Planning values</source>
      <translation>Planwerte</translation>
    </message>
    <message>
      <source>Plans</source>
      <translation>Pläne</translation>
    </message>
    <message>
      <source>Plans of measures</source>
      <translation>Maßnahmenpläne</translation>
    </message>
    <message>
      <source>Plans, data and information that were provided</source>
      <translation>Zur Verfügung gestellte Pläne, Daten und Auskünfte</translation>
    </message>
    <message>
      <source>Plant and traffic noise are never added up.</source>
      <translation>Anlagen- und Verkehrslärm werden nie addiert.</translation>
    </message>
    <message>
      <source>Plant noise</source>
      <translation>Anlagenlärm</translation>
    </message>
    <message>
      <source>Plant that needs no licence (TA Lärm 4.2)</source>
      <translation>Nicht genehmigungsbedürftige Anlage (Nr. 4.2 TA Lärm)</translation>
    </message>
    <message>
      <source>Plot</source>
      <translation>Teilfläche</translation>
    </message>
    <message>
      <source>Plot of the log</source>
      <translation>Pegelverlauf</translation>
    </message>
    <message>
      <source>Plot with its emission contingent, day / night</source>
      <translation>Teilfläche mit Emissionskontingent, tags/nachts</translation>
    </message>
    <message>
      <source>Plot {high} must have at least {lowest} dB and plot {low} at most {highest} dB ({period}), but the contingents may differ by only {spread} dB. Widen the bounds or the spread, or change the objective.</source>
      <translation>Die Teilfläche {high} muss mindestens {lowest} dB und die Teilfläche {low} darf höchstens {highest} dB haben ({period}), die Kontingente dürfen sich aber nur um {spread} dB unterscheiden. Erweitern Sie die Grenzen oder die Spanne oder ändern Sie das Optimierungsziel.</translation>
    </message>
    <message>
      <source>Plots</source>
      <translation>Teilflächen</translation>
    </message>
    <message>
      <source>Plots have businesses, but they are not checked against the zoning. Add the zoning check.</source>
      <translation>Auf Flächen liegen Betriebe, die nicht gegen die Widmung geprüft werden. Fügen Sie die Widmungsprüfung hinzu.</translation>
    </message>
    <message>
      <source>Plots of neighbouring plans</source>
      <translation>Teilflächen benachbarter Pläne</translation>
    </message>
    <message>
      <source>Plots that fail or stay open</source>
      <translation>Nicht bestandene oder offene Flächen</translation>
    </message>
    <message>
      <source>Plots this close are neighbours. Raise it to look across streets.</source>
      <translation>Flächen bis zu diesem Abstand gelten als benachbart. Erhöhen Sie ihn, um über Straßen hinweg zu prüfen.</translation>
    </message>
    <message>
      <source>Plots with contingents</source>
      <translation>Teilflächen mit Kontingenten</translation>
    </message>
    <message>
      <source>Plots with their zones</source>
      <translation>Flächen mit ihren Zonen</translation>
    </message>
    <message>
      <source>Point</source>
      <translation>Punkt</translation>
    </message>
    <message>
      <source>Point source</source>
      <translation>Punktquelle</translation>
    </message>
    <message>
      <source>Point source on a façade or roof</source>
      <translation>Punktquelle an Fassade oder über Dach</translation>
    </message>
    <message>
      <source>Point sources</source>
      <translation>Punktquellen</translation>
    </message>
    <message>
      <source>Points at which the planning value must be kept. Their height does not matter.</source>
      <translation>Punkte, an denen der Planwert einzuhalten ist. Ihre Höhe spielt keine Rolle.</translation>
    </message>
    <message>
      <source>Points of one name are the sounds in one room, and add up.</source>
      <translation>Punkte gleichen Namens sind die Geräusche in einem Raum und addieren sich.</translation>
    </message>
    <message>
      <source>Points on protected boundaries, all taken as 4 m high. Without them, they are placed for you.</source>
      <translation>Punkte auf geschützten Grenzen, alle in 4 m Höhe angesetzt. Ohne Angabe werden sie automatisch gesetzt.</translation>
    </message>
    <message>
      <source>Points with rating levels</source>
      <translation>Punkte mit Beurteilungspegeln</translation>
    </message>
    <message>
      <source>Porous asphalt instead of asphalt</source>
      <translation>Offenporiger Asphalt statt Asphalt</translation>
    </message>
    <message>
      <source>Porous asphalt instead of concrete</source>
      <translation>Offenporiger Asphalt statt Beton</translation>
    </message>
    <message>
      <source>Porous ground</source>
      <translation>Poröser Boden</translation>
    </message>
    <message>
      <source>Porous ground, G over 0.7</source>
      <translation>Poröser Boden, G &gt; 0,7</translation>
    </message>
    <message>
      <source>Portrait</source>
      <translation>Hochformat</translation>
    </message>
    <message>
      <source>Position</source>
      <translation>Lage</translation>
    </message>
    <message>
      <source>Position and height of the receivers</source>
      <translation>Lage und Höhe der Immissionsorte</translation>
    </message>
    <message>
      <source>Position; north is up</source>
      <translation>Lage; Norden ist oben</translation>
    </message>
    <message>
      <source>Positive where the measurement is louder.</source>
      <translation>Positiv, wo die Messung lauter ist.</translation>
    </message>
    <message>
      <source>Positive where the road rises in the direction of the line. Empty: from the line's Z or the terrain. At most 12 % count.</source>
      <translation>Positiv, wo die Straße in Richtung der Linie ansteigt. Leer: aus den Z-Werten der Linie oder dem Gelände. Höchstens 12 % zählen.</translation>
    </message>
    <message>
      <source>Possible measures</source>
      <translation>Mögliche Maßnahmen</translation>
    </message>
    <message>
      <source>Power at night</source>
      <translation>Schallleistung nachts</translation>
    </message>
    <message>
      <source>Power from a measured level</source>
      <translation>Schallleistung aus gemessenem Pegel</translation>
    </message>
    <message>
      <source>Power of a Lkw1, with surface and gradient</source>
      <translation>Schallleistung eines Lkw1, mit Deckschicht und Längsneigung</translation>
    </message>
    <message>
      <source>Power of a Lkw2, with surface and gradient</source>
      <translation>Schallleistung eines Lkw2, mit Deckschicht und Längsneigung</translation>
    </message>
    <message>
      <source>Power of a car, with surface and gradient</source>
      <translation>Schallleistung eines Pkw, mit Deckschicht und Längsneigung</translation>
    </message>
    <message>
      <source>Power of a motorcycle, with gradient</source>
      <translation>Schallleistung eines Motorrads, mit Längsneigung</translation>
    </message>
    <message>
      <source>Power of all machines</source>
      <translation>Schallleistung aller Maschinen</translation>
    </message>
    <message>
      <source>Power of one event an hour</source>
      <translation>Schallleistung eines Vorgangs je Stunde</translation>
    </message>
    <message>
      <source>Power of one movement an hour</source>
      <translation>Schallleistung einer Bewegung je Stunde</translation>
    </message>
    <message>
      <source>Power of one pass an hour</source>
      <translation>Schallleistung einer Fahrt je Stunde</translation>
    </message>
    <message>
      <source>Power of the machines</source>
      <translation>Schallleistung der Maschinen</translation>
    </message>
    <message>
      <source>Power of vehicles and of the road</source>
      <translation>Schallleistung der Fahrzeuge und der Straße</translation>
    </message>
    <message>
      <source>Power on the radiating area at night</source>
      <translation>Schallleistung auf der abstrahlenden Fläche nachts</translation>
    </message>
    <message>
      <source>Power on the radiating area by day</source>
      <translation>Schallleistung auf der abstrahlenden Fläche tags</translation>
    </message>
    <message>
      <source>Power per metre at night</source>
      <translation>Schallleistung je Meter nachts</translation>
    </message>
    <message>
      <source>Power per metre by day</source>
      <translation>Schallleistung je Meter tags</translation>
    </message>
    <message>
      <source>Power while it runs</source>
      <translation>Schallleistung im Betrieb</translation>
    </message>
    <message>
      <source>Prepare data</source>
      <translation>Daten aufbereiten</translation>
    </message>
    <message>
      <source>Present sound power</source>
      <translation>Derzeitige Schallleistung</translation>
    </message>
    <message>
      <source>Print map</source>
      <translation>Druckkarte</translation>
    </message>
    <message>
      <source>Print this calculation as a map</source>
      <translation>Diese Berechnung als Karte drucken</translation>
    </message>
    <message>
      <source>Prior and total load</source>
      <translation>Vor- und Gesamtbelastung</translation>
    </message>
    <message>
      <source>Prior load</source>
      <translation>Vorbelastung</translation>
    </message>
    <message>
      <source>Prior load at night</source>
      <translation>Vorbelastung nachts</translation>
    </message>
    <message>
      <source>Prior load by day</source>
      <translation>Vorbelastung tags</translation>
    </message>
    <message>
      <source>Prior load from other plants</source>
      <translation>Vorbelastung durch andere Anlagen</translation>
    </message>
    <message>
      <source>Problems</source>
      <translation>Probleme</translation>
    </message>
    <message>
      <source>Project and settings</source>
      <translation>Projekt und Einstellungen</translation>
    </message>
    <message>
      <source>Propagation</source>
      <translation>Schallausbreitung</translation>
    </message>
    <message>
      <source>Propagation to {receiver}</source>
      <translation>Schallausbreitung zum Immissionsort {receiver}</translation>
    </message>
    <message>
      <source>Propose stipulations on sound insulation</source>
      <translation>Festsetzungen zum Schallschutz vorschlagen</translation>
    </message>
    <message>
      <source>Propose the plan's stipulations</source>
      <translation>Textliche Festsetzungen vorschlagen</translation>
    </message>
    <message>
      <source>Proposed conditions</source>
      <translation>Auflagenvorschläge</translation>
    </message>
    <message>
      <source>Proposed stipulations: {name}</source>
      <translation>Festsetzungsvorschlag: {name}</translation>
    </message>
    <message>
      <source>Proposed: {name}</source>
      <translation>Vorschlag: {name}</translation>
    </message>
    <message>
      <source>Protect receivers up to a height of [m]</source>
      <translation>Immissionsorte schützen bis zur Höhe von [m]</translation>
    </message>
    <message>
      <source>Protected areas</source>
      <translation>Schutzbedürftige Gebiete</translation>
    </message>
    <message>
      <source>Protective measures</source>
      <translation>Schallschutzmaßnahmen</translation>
    </message>
    <message>
      <source>Proven gap</source>
      <translation>Bewiesener Abstand zum Optimum</translation>
    </message>
    <message>
      <source>Public car park</source>
      <translation>Öffentlicher Parkplatz</translation>
    </message>
    <message>
      <source>Public car parks</source>
      <translation>Öffentliche Parkplätze</translation>
    </message>
    <message>
      <source>Public road</source>
      <translation>Öffentliche Straße</translation>
    </message>
    <message>
      <source>Public roads</source>
      <translation>Öffentliche Straßen</translation>
    </message>
    <message>
      <source>Public traffic</source>
      <translation>Öffentlicher Verkehr</translation>
    </message>
    <message>
      <source>Public traffic: the means of the day and of the night</source>
      <translation>Öffentlicher Verkehr: die Mittel des Tages und der Nacht</translation>
    </message>
    <message>
      <source>Purely residential area</source>
      <translation>Reines Wohngebiet</translation>
    </message>
    <message>
      <source>Put the result into the noise model</source>
      <translation>Ergebnis in das Lärmmodell übernehmen</translation>
    </message>
    <message>
      <source>QGIS could not read the coordinates, so the layer lacks this row. Correct them, or open the file again with the right decimal separator.</source>
      <translation>QGIS konnte die Koordinaten nicht lesen, daher fehlt dem Layer diese Zeile. Korrigieren Sie sie, oder öffnen Sie die Datei erneut mit dem richtigen Dezimaltrennzeichen.</translation>
    </message>
    <message>
      <source>Quality of the forecast</source>
      <translation>Qualität der Prognose</translation>
    </message>
    <message>
      <source>Quality of the results</source>
      <translation>Qualität der Ergebnisse</translation>
    </message>
    <message>
      <source>Quieter by so many decibels</source>
      <translation>Um so viele Dezibel leiser</translation>
    </message>
    <message>
      <source>Quieter sources</source>
      <translation>Leisere Quellen</translation>
    </message>
    <message>
      <source>R'w,ges [dB]</source>
      <translation>R'w,ges [dB]</translation>
    </message>
    <message>
      <source>R'w,ges of a dwelling, before the room's correction K_AL.</source>
      <translation>R'w,ges einer Wohnung, vor dem Korrekturwert K_AL des Raumes.</translation>
    </message>
    <message>
      <source>R'w; replaces the catalogue's.</source>
      <translation>R'w; ersetzt den Katalogwert.</translation>
    </message>
    <message>
      <source>RLS-19</source>
      <translation>RLS-19</translation>
    </message>
    <message>
      <source>RLS-19, one car an hour at 30 km/h</source>
      <translation>RLS-19, ein Pkw je Stunde bei 30 km/h</translation>
    </message>
    <message>
      <source>RLS-19,traffic,street,emission</source>
      <translation>RLS-19,Verkehr,Straße,Emission</translation>
    </message>
    <message>
      <source>Radiates a part of “{source}”.</source>
      <translation>Strahlt einen Teil von „{source}“ ab.</translation>
    </message>
    <message>
      <source>Radiating area</source>
      <translation>Abstrahlende Fläche</translation>
    </message>
    <message>
      <source>Radius of the curve</source>
      <translation>Kurvenradius</translation>
    </message>
    <message>
      <source>Rail</source>
      <translation>Schiene</translation>
    </message>
    <message>
      <source>Rail traffic at night</source>
      <translation>Schienenverkehr nachts</translation>
    </message>
    <message>
      <source>Rail traffic by day</source>
      <translation>Schienenverkehr tags</translation>
    </message>
    <message>
      <source>Rail web dampers</source>
      <translation>Schienenstegdämpfer</translation>
    </message>
    <message>
      <source>Rail web shields</source>
      <translation>Schienenstegabschirmung</translation>
    </message>
    <message>
      <source>Railway</source>
      <translation>Schienenweg</translation>
    </message>
    <message>
      <source>Railway forecast</source>
      <translation>Zugzahlenprognose</translation>
    </message>
    <message>
      <source>Railway line</source>
      <translation>Strecke</translation>
    </message>
    <message>
      <source>Railways</source>
      <translation>Schienenwege</translation>
    </message>
    <message>
      <source>Railways by Schall 03</source>
      <translation>Schienenwege nach Schall 03</translation>
    </message>
    <message>
      <source>Range</source>
      <translation>Bereich</translation>
    </message>
    <message>
      <source>Range {range}: over {level} dB(A)</source>
      <translation>Lärmpegelbereich {range}: über {level} dB(A)</translation>
    </message>
    <message>
      <source>Range {range}: up to {level} dB(A)</source>
      <translation>Lärmpegelbereich {range}: bis {level} dB(A)</translation>
    </message>
    <message>
      <source>Rank</source>
      <translation>Rang</translation>
    </message>
    <message>
      <source>Rank at night</source>
      <translation>Rang nachts</translation>
    </message>
    <message>
      <source>Rank by day</source>
      <translation>Rang tags</translation>
    </message>
    <message>
      <source>Ranking of the sources</source>
      <translation>Rangfolge der Quellen</translation>
    </message>
    <message>
      <source>Rare event</source>
      <translation>Seltenes Ereignis</translation>
    </message>
    <message>
      <source>Rate a traffic noise map by</source>
      <translation>Verkehrslärmkarte beurteilen nach</translation>
    </message>
    <message>
      <source>Rate by</source>
      <translation>Beurteilung nach</translation>
    </message>
    <message>
      <source>Rate the traffic by</source>
      <translation>Verkehr beurteilen nach</translation>
    </message>
    <message>
      <source>Rated by</source>
      <translation>Beurteilt nach</translation>
    </message>
    <message>
      <source>Rated by {rules}</source>
      <translation>Beurteilt nach {rules}</translation>
    </message>
    <message>
      <source>Rated measurements</source>
      <translation>Beurteilte Messungen</translation>
    </message>
    <message>
      <source>Rated zones</source>
      <translation>Beurteilte Gebiete</translation>
    </message>
    <message>
      <source>Rates every variant that the field variant of the sources, buildings, walls, ground or attenuation areas names. Features without a variant are part of all of them, and are also rated alone. To see what a wall does, give only that wall a variant.

Each receiver gets a feature per variant, with its verdict, its loudest sources and the difference from the reference. The summary has a row per variant; the ranking lists the sources by their share at each receiver.</source>
      <translation>Beurteilt jede Variante, die im Feld variant der Quellen, Gebäude, Wände, Bodenflächen oder Dämpfungsflächen genannt ist. Objekte ohne Variante gehören zu allen Varianten und werden auch für sich allein beurteilt. Um die Wirkung einer Wand zu sehen, geben Sie nur dieser Wand eine Variante.

Jeder Immissionsort erhält je Variante ein Objekt mit der Bewertung, den lautesten Quellen und der Differenz zur Bezugsvariante. Die Übersicht hat eine Zeile je Variante; die Rangfolge ordnet die Quellen nach ihrem Anteil an jedem Immissionsort.</translation>
    </message>
    <message>
      <source>Rates levels that were measured at receivers, by TA Lärm A.3 or another set of rules, and writes the report of the measurement.

Give a point for each receiver and state of operation, with the measured levels and the hours in which that state occurs. Points of one name are one receiver. l_afteq gives the surcharge for impulses.

Rows whose noise_kind is prior become the prior load, here and in “Levels at receivers”. With a forecast, each measured level is shown beside the calculated one.</source>
      <translation>Beurteilt an Immissionsorten gemessene Pegel nach Nr. A.3 der TA Lärm oder einem anderen Regelwerk und schreibt den Messbericht.

Geben Sie für jeden Immissionsort und Betriebszustand einen Punkt an, mit den Messwerten und den Zeiten, zu denen der Zustand auftritt. Punkte gleichen Namens sind ein Immissionsort. Aus l_afteq folgt der Impulszuschlag.

Zeilen mit noise_kind prior werden zur Vorbelastung, hier und in „Pegel an Immissionsorten“. Mit einer Prognose steht jeder gemessene Pegel neben dem berechneten.</translation>
    </message>
    <message>
      <source>Rates sound that travels within a building against 35 dB by day and 25 dB at night, with peaks 10 dB higher (TA Lärm 6.2).

Give a level measured in the protected room, or the level in the loud room with the partition's insulation and area and the protected room's volume. That estimate covers only airborne sound, and understates bass.

With a measured C-level, low_freq is 1 where it is more than 20 dB over the A-level (TA Lärm 7.3).</source>
      <translation>Beurteilt Schall, der innerhalb eines Gebäudes übertragen wird, gegen 35 dB tags und 25 dB nachts, mit um 10 dB höheren Spitzen (Nr. 6.2 TA Lärm).

Geben Sie einen im schutzbedürftigen Raum gemessenen Pegel an, oder den Pegel im lauten Raum mit Schalldämmung und Fläche des Trennbauteils und dem Volumen des schutzbedürftigen Raums. Diese Abschätzung erfasst nur Luftschall und unterschätzt Bässe.

Mit einem gemessenen C-Pegel ist low_freq 1, wo er mehr als 20 dB über dem A-Pegel liegt (Nr. 7.3 TA Lärm).</translation>
    </message>
    <message>
      <source>Rating</source>
      <translation>Beurteilung</translation>
    </message>
    <message>
      <source>Rating at {receiver}</source>
      <translation>Beurteilung am Immissionsort {receiver}</translation>
    </message>
    <message>
      <source>Rating from measurements</source>
      <translation>Beurteilung aus Messungen</translation>
    </message>
    <message>
      <source>Rating level</source>
      <translation>Beurteilungspegel</translation>
    </message>
    <message>
      <source>Rating level against the limit</source>
      <translation>Vergleich des Beurteilungspegels mit dem Richtwert</translation>
    </message>
    <message>
      <source>Rating level at midday</source>
      <translation>Beurteilungspegel mittags</translation>
    </message>
    <message>
      <source>Rating level at night</source>
      <translation>Beurteilungspegel nachts</translation>
    </message>
    <message>
      <source>Rating level by day</source>
      <translation>Beurteilungspegel tags</translation>
    </message>
    <message>
      <source>Rating level in the evening</source>
      <translation>Beurteilungspegel abends</translation>
    </message>
    <message>
      <source>Rating level in the morning</source>
      <translation>Beurteilungspegel morgens</translation>
    </message>
    <message>
      <source>Rating level less 3 dB</source>
      <translation>Beurteilungspegel nach Abzug von 3 dB</translation>
    </message>
    <message>
      <source>Rating level less the contingent</source>
      <translation>Beurteilungspegel abzüglich des Kontingents</translation>
    </message>
    <message>
      <source>Rating level of the day's loudest hour</source>
      <translation>Beurteilungspegel der lautesten Tagesstunde</translation>
    </message>
    <message>
      <source>Rating level of the forecast</source>
      <translation>Beurteilungspegel der Prognose</translation>
    </message>
    <message>
      <source>Rating level, rounded</source>
      <translation>Beurteilungspegel, gerundet</translation>
    </message>
    <message>
      <source>Rating level, rounded up</source>
      <translation>Beurteilungspegel, aufgerundet</translation>
    </message>
    <message>
      <source>Rating levels</source>
      <translation>Beurteilungspegel</translation>
    </message>
    <message>
      <source>Rating levels by group of sources</source>
      <translation>Beurteilungspegel je Quellengruppe</translation>
    </message>
    <message>
      <source>Rating levels of plants</source>
      <translation>Beurteilungspegel von Anlagen</translation>
    </message>
    <message>
      <source>Rating levels on Sundays and holidays</source>
      <translation>Beurteilungspegel an Sonn- und Feiertagen</translation>
    </message>
    <message>
      <source>Rating levels on workdays</source>
      <translation>Beurteilungspegel an Werktagen</translation>
    </message>
    <message>
      <source>Rating time</source>
      <translation>Beurteilungszeit</translation>
    </message>
    <message>
      <source>Rating time at night</source>
      <translation>Beurteilungszeit nachts</translation>
    </message>
    <message>
      <source>Rating time by day</source>
      <translation>Beurteilungszeit tags</translation>
    </message>
    <message>
      <source>Rating times</source>
      <translation>Beurteilungszeiten</translation>
    </message>
    <message>
      <source>Read this with the warnings in the chapter on the quality of the forecast.</source>
      <translation>Beachten Sie dazu die Warnungen im Kapitel „Qualität der Prognose“.</translation>
    </message>
    <message>
      <source>Reading broke off after {read} features ({reason}). Check that the file is not damaged, and that nothing else writes to it during the run.</source>
      <translation>Das Lesen brach nach {read} Objekten ab ({reason}). Prüfen Sie, ob die Datei beschädigt ist und ob während des Laufs etwas anderes in sie schreibt.</translation>
    </message>
    <message>
      <source>Reads the CSV or text log of a sound level meter, plots it, and gives LAeq, LAFTeq, LAFmax and LAF95 for the stretches that you choose.

Run it once without stretches and look at the plot. Then write a line for each state of operation, such as “Fan: 10:05-10:20; 10:31-10:40”, and leave out what does not belong to the plant.

Each line becomes a row for “Rating from measurements”. Add there when that state occurs during the day.</source>
      <translation>Liest die CSV- oder Textaufzeichnung eines Schallpegelmessers, zeichnet den Pegelverlauf und ermittelt LAeq, LAFTeq, LAFmax und LAF95 für die gewählten Abschnitte.

Führen Sie das Werkzeug zuerst ohne Abschnitte aus und sehen Sie sich den Verlauf an. Schreiben Sie dann für jeden Betriebszustand eine Zeile, etwa „Lüfter: 10:05-10:20; 10:31-10:40“, und blenden Sie aus, was nicht zur Anlage gehört.

Jede Zeile wird zu einem Datensatz für „Beurteilung aus Messungen“. Ergänzen Sie dort, zu welchen Zeiten der Zustand auftritt.</translation>
    </message>
    <message>
      <source>Reads the layers exactly as the level calculation and the noise map do, but calculates nothing. Every error, warning and note becomes a feature that names the layer, the feature, the field, the value and the remedy. Zoom to it from the attribute table. Findings about a whole layer have no geometry.

The log lists the settings and defaults that a run would use, and each source's sound power, height and operating times. The check succeeds even if the model has errors; their number is one of its results.</source>
      <translation>Liest die Layer genau wie die Pegelberechnung und die Lärmkarte, rechnet aber nichts. Jeder Fehler, jede Warnung und jeder Hinweis wird zu einem Objekt, das Layer, Objekt, Feld, Wert und Abhilfe nennt. Aus der Attributtabelle können Sie dorthin zoomen. Befunde zu einem ganzen Layer haben keine Geometrie.

Das Protokoll nennt die Einstellungen und Vorgaben, die eine Berechnung verwenden würde, sowie Schallleistung, Höhe und Betriebszeiten jeder Quelle. Die Prüfung läuft auch durch, wenn das Modell Fehler hat; deren Anzahl ist eines ihrer Ergebnisse.</translation>
    </message>
    <message>
      <source>Reads the plots, contingents and sectors of a zoning plan in XPlanGML 4.0 to 6.1, for a permit check or as the prior load of a new plan. The building areas without a contingent can serve as protected areas, or as the plots of a new plan.

Contingents that a plan gives only as text are not read. XPlanung names no convention for angles; they are taken clockwise from grid north, so compare the sectors with the plan's drawing.</source>
      <translation>Liest die Teilflächen, Kontingente und Sektoren eines Bebauungsplans in XPlanGML 4.0 bis 6.1, für den Nachweis im Genehmigungsverfahren oder als Vorbelastung eines neuen Plans. Die Baugebiete ohne Kontingent können als schutzbedürftige Gebiete oder als Teilflächen eines neuen Plans dienen.

Kontingente, die ein Plan nur als Text enthält, werden nicht gelesen. XPlanung legt die Zählweise der Winkel nicht fest; sie werden im Uhrzeigersinn ab Gitternord gelesen. Vergleichen Sie die Sektoren deshalb mit der Planzeichnung.</translation>
    </message>
    <message>
      <source>Reason</source>
      <translation>Begründung</translation>
    </message>
    <message>
      <source>Receiver</source>
      <translation>Immissionsort</translation>
    </message>
    <message>
      <source>Receiver or quantity</source>
      <translation>Immissionsort oder Größe</translation>
    </message>
    <message>
      <source>Receiver that limits the contingents</source>
      <translation>Immissionsort, der die Kontingente begrenzt</translation>
    </message>
    <message>
      <source>Receiver with its rating level, day / night</source>
      <translation>Immissionsort mit Beurteilungspegel, tags/nachts</translation>
    </message>
    <message>
      <source>Receiver without an area type</source>
      <translation>Immissionsort ohne Gebietsart</translation>
    </message>
    <message>
      <source>Receivers</source>
      <translation>Immissionsorte</translation>
    </message>
    <message>
      <source>Receivers along unbuilt land</source>
      <translation>Immissionsorte an unbebauten Flächen</translation>
    </message>
    <message>
      <source>Receivers and results</source>
      <translation>Immissionsorte und Ergebnisse</translation>
    </message>
    <message>
      <source>Receivers are the places that need protection and at which the noise is rated. The study has {count}.</source>
      <translation>Immissionsorte sind die schutzbedürftigen Orte, an denen die Geräusche beurteilt werden (Anzahl: {count}).</translation>
    </message>
    <message>
      <source>Receivers at façades</source>
      <translation>Immissionsorte an Fassaden</translation>
    </message>
    <message>
      <source>Receivers at façades, after their levels were calculated. A yes in a field `table` asks for a table.</source>
      <translation>Immissionsorte an Fassaden, nachdem ihre Pegel berechnet wurden. Ein Ja in einem Feld `table` verlangt eine Tabelle.</translation>
    </message>
    <message>
      <source>Receivers at or over the threshold of harm to health: {count}, the first being “{name}”.</source>
      <translation>Immissionsorte an oder über der Schwelle der Gesundheitsgefährdung: {count}, zuerst „{name}“.</translation>
    </message>
    <message>
      <source>Receivers by variant</source>
      <translation>Immissionsorte je Variante</translation>
    </message>
    <message>
      <source>Receivers near car parks</source>
      <translation>Immissionsorte an Parkplätzen</translation>
    </message>
    <message>
      <source>Receivers of the contingent plan</source>
      <translation>Immissionsorte der Kontingentierung</translation>
    </message>
    <message>
      <source>Receivers that fail</source>
      <translation>Immissionsorte mit Überschreitung</translation>
    </message>
    <message>
      <source>Receivers that fail or stay open</source>
      <translation>Immissionsorte mit Überschreitung oder offener Bewertung</translation>
    </message>
    <message>
      <source>Receivers that limit the contingents</source>
      <translation>Immissionsorte, die die Kontingente begrenzen</translation>
    </message>
    <message>
      <source>Receivers that limit the contingents ({period}): {receivers}.</source>
      <translation>Immissionsorte, die die Kontingente begrenzen ({period}): {receivers}.</translation>
    </message>
    <message>
      <source>Receivers that the walls do not protect</source>
      <translation>Immissionsorte, die die Wände nicht schützen</translation>
    </message>
    <message>
      <source>Receivers to protect</source>
      <translation>Zu schützende Immissionsorte</translation>
    </message>
    <message>
      <source>Receivers with an exceeded limit</source>
      <translation>Immissionsorte mit Überschreitung</translation>
    </message>
    <message>
      <source>Receivers with the project's rating levels</source>
      <translation>Immissionsorte mit den Beurteilungspegeln des Vorhabens</translation>
    </message>
    <message>
      <source>Receivers with their own additions</source>
      <translation>Immissionsorte mit eigenen Zusatzkontingenten</translation>
    </message>
    <message>
      <source>Receivers without a height, an elevation or a Z stand 4 m high.</source>
      <translation>Immissionsorte ohne Höhe, absolute Höhe und Z-Wert liegen 4 m hoch.</translation>
    </message>
    <message>
      <source>Reduction by a measure</source>
      <translation>Minderung durch eine Maßnahme</translation>
    </message>
    <message>
      <source>Reduction by a measure, still to be taken off the power</source>
      <translation>Minderung durch eine Maßnahme, von der Schallleistung noch abzuziehen</translation>
    </message>
    <message>
      <source>Reduction of the peaks</source>
      <translation>Minderung der Spitzenpegel</translation>
    </message>
    <message>
      <source>Reduction still needed</source>
      <translation>Noch nötige Minderung</translation>
    </message>
    <message>
      <source>Ref.</source>
      <translation>Lit.</translation>
    </message>
    <message>
      <source>Reference map to subtract</source>
      <translation>Abzuziehende Bezugskarte</translation>
    </message>
    <message>
      <source>Reference point</source>
      <translation>Bezugspunkt</translation>
    </message>
    <message>
      <source>Reference point of the sectors</source>
      <translation>Bezugspunkt der Sektoren</translation>
    </message>
    <message>
      <source>Reference point: {coordinates}</source>
      <translation>Bezugspunkt: {coordinates}</translation>
    </message>
    <message>
      <source>Reference variant</source>
      <translation>Bezugsvariante</translation>
    </message>
    <message>
      <source>Reflected</source>
      <translation>Reflektiert</translation>
    </message>
    <message>
      <source>Reflecting</source>
      <translation>Reflektierend</translation>
    </message>
    <message>
      <source>Reflecting wall behind the road</source>
      <translation>Reflektierende Wand hinter der Straße</translation>
    </message>
    <message>
      <source>Reflecting wall on rising terrain</source>
      <translation>Reflektierende Wand auf ansteigendem Gelände</translation>
    </message>
    <message>
      <source>Reflection order</source>
      <translation>Reflexionsordnung</translation>
    </message>
    <message>
      <source>Regular case</source>
      <translation>Regelfall</translation>
    </message>
    <message>
      <source>Relative humidity</source>
      <translation>Relative Luftfeuchte</translation>
    </message>
    <message>
      <source>Relative humidity [%]</source>
      <translation>Relative Luftfeuchte [%]</translation>
    </message>
    <message>
      <source>Relevant outdoor level</source>
      <translation>Maßgeblicher Außenlärmpegel</translation>
    </message>
    <message>
      <source>Relevant outdoor level for bedrooms</source>
      <translation>Maßgeblicher Außenlärmpegel für Schlafräume</translation>
    </message>
    <message>
      <source>Relevant outdoor level for bedrooms, rounded</source>
      <translation>Maßgeblicher Außenlärmpegel für Schlafräume, gerundet</translation>
    </message>
    <message>
      <source>Relevant outdoor level for day rooms</source>
      <translation>Maßgeblicher Außenlärmpegel für Aufenthaltsräume</translation>
    </message>
    <message>
      <source>Relevant outdoor level for day rooms, rounded</source>
      <translation>Maßgeblicher Außenlärmpegel für Aufenthaltsräume, gerundet</translation>
    </message>
    <message>
      <source>Relevant outdoor level, rounded up</source>
      <translation>Maßgeblicher Außenlärmpegel, aufgerundet</translation>
    </message>
    <message>
      <source>Remaining receivers</source>
      <translation>Verbleibende Immissionsorte</translation>
    </message>
    <message>
      <source>Remarks on the quality of the forecast</source>
      <translation>Anmerkungen zur Qualität der Prognose</translation>
    </message>
    <message>
      <source>Remove the row</source>
      <translation>Zeile entfernen</translation>
    </message>
    <message>
      <source>Rename</source>
      <translation>Umbenennen</translation>
    </message>
    <message>
      <source>Replaces the catalogue's value.</source>
      <translation>Ersetzt den Katalogwert.</translation>
    </message>
    <message>
      <source>Replaces the model's value. Empty: that of the catalogue, if it has one.</source>
      <translation>Ersetzt den Wert des Modells. Leer: der Katalogwert, falls vorhanden.</translation>
    </message>
    <message>
      <source>Replaces the one from the measured levels.</source>
      <translation>Ersetzt den aus den Messwerten ermittelten.</translation>
    </message>
    <message>
      <source>Report</source>
      <translation>Bericht</translation>
    </message>
    <message>
      <source>Report as HTML</source>
      <translation>Bericht als HTML</translation>
    </message>
    <message>
      <source>Report as PDF</source>
      <translation>Bericht als PDF</translation>
    </message>
    <message>
      <source>Report for Word</source>
      <translation>Gutachten für Word</translation>
    </message>
    <message>
      <source>Report number</source>
      <translation>Berichtsnummer</translation>
    </message>
    <message>
      <source>Report of a noise measurement</source>
      <translation>Messbericht</translation>
    </message>
    <message>
      <source>Report on the study</source>
      <translation>Gutachten zur Untersuchung</translation>
    </message>
    <message>
      <source>Required insulation</source>
      <translation>Erforderliche Schalldämmung</translation>
    </message>
    <message>
      <source>Required insulation of bedrooms</source>
      <translation>Erforderliche Schalldämmung für Schlafräume</translation>
    </message>
    <message>
      <source>Required insulation of day rooms</source>
      <translation>Erforderliche Schalldämmung für Aufenthaltsräume</translation>
    </message>
    <message>
      <source>Reserve at night</source>
      <translation>Reserve nachts</translation>
    </message>
    <message>
      <source>Reserve by day</source>
      <translation>Reserve tags</translation>
    </message>
    <message>
      <source>Reserve to the planning value</source>
      <translation>Reserve zum Planwert</translation>
    </message>
    <message>
      <source>Residential and unclassified roads of OpenStreetMap. Those with a count are always taken.</source>
      <translation>Wohn- und Nebenstraßen aus OpenStreetMap. Solche mit Verkehrsstärke werden immer übernommen.</translation>
    </message>
    <message>
      <source>Resolution [dpi]</source>
      <translation>Auflösung [dpi]</translation>
    </message>
    <message>
      <source>Responsible editor</source>
      <translation>Verantwortliche Bearbeitung</translation>
    </message>
    <message>
      <source>Rest periods</source>
      <translation>Ruhezeiten</translation>
    </message>
    <message>
      <source>Result</source>
      <translation>Ergebnis</translation>
    </message>
    <message>
      <source>Result in brief</source>
      <translation>Zusammenfassung</translation>
    </message>
    <message>
      <source>Result in words</source>
      <translation>Ergebnis als Text</translation>
    </message>
    <message>
      <source>Result of the permit check</source>
      <translation>Ergebnis der Prüfung des Vorhabens</translation>
    </message>
    <message>
      <source>Results</source>
      <translation>Ergebnisse</translation>
    </message>
    <message>
      <source>Results of the study</source>
      <translation>Ergebnisse der Untersuchung</translation>
    </message>
    <message>
      <source>Resuming an interrupted run. Finished tiles: {count}.</source>
      <translation>Eine unterbrochene Berechnung wird fortgesetzt. Fertige Kacheln: {count}.</translation>
    </message>
    <message>
      <source>Reverberation time</source>
      <translation>Nachhallzeit</translation>
    </message>
    <message>
      <source>Richtlinien für den Lärmschutz an Straßen (RLS-19), edition of 2019</source>
      <translation>Richtlinien für den Lärmschutz an Straßen (RLS-19), Ausgabe 2019</translation>
    </message>
    <message>
      <source>Rise</source>
      <translation>Erhöhung</translation>
    </message>
    <message>
      <source>Rise at night</source>
      <translation>Erhöhung nachts</translation>
    </message>
    <message>
      <source>Rise by day</source>
      <translation>Erhöhung tags</translation>
    </message>
    <message>
      <source>Rise of at least 3 dB at night</source>
      <translation>Erhöhung um mindestens 3 dB nachts</translation>
    </message>
    <message>
      <source>Rise of at least 3 dB by day</source>
      <translation>Erhöhung um mindestens 3 dB tags</translation>
    </message>
    <message>
      <source>Rising terrain</source>
      <translation>Ansteigendes Gelände</translation>
    </message>
    <message>
      <source>Rising terrain, alternative method</source>
      <translation>Ansteigendes Gelände, alternatives Verfahren</translation>
    </message>
    <message>
      <source>Road</source>
      <translation>Straße</translation>
    </message>
    <message>
      <source>Road and railway noise</source>
      <translation>Straßen- und Schienenlärm</translation>
    </message>
    <message>
      <source>Road in a cutting</source>
      <translation>Straße im Einschnitt</translation>
    </message>
    <message>
      <source>Road surface</source>
      <translation>Straßendeckschicht</translation>
    </message>
    <message>
      <source>Road traffic at night</source>
      <translation>Straßenverkehr nachts</translation>
    </message>
    <message>
      <source>Road traffic by day</source>
      <translation>Straßenverkehr tags</translation>
    </message>
    <message>
      <source>Road without a count</source>
      <translation>Straße ohne Verkehrsstärke</translation>
    </message>
    <message>
      <source>Road: factor of the traffic</source>
      <translation>Straße: Faktor der Verkehrsmenge</translation>
    </message>
    <message>
      <source>Road: measure</source>
      <translation>Straße: Maßnahme</translation>
    </message>
    <message>
      <source>Roads</source>
      <translation>Straßen</translation>
    </message>
    <message>
      <source>Roads and railways apart</source>
      <translation>Straße und Schiene getrennt</translation>
    </message>
    <message>
      <source>Roads by RLS-19</source>
      <translation>Straßen nach RLS-19</translation>
    </message>
    <message>
      <source>Roads of OpenStreetMap or a road authority</source>
      <translation>Straßen aus OpenStreetMap oder von einer Straßenbauverwaltung</translation>
    </message>
    <message>
      <source>Roads on the premises</source>
      <translation>Straßen auf dem Betriebsgelände</translation>
    </message>
    <message>
      <source>Roads or lanes with their traffic.</source>
      <translation>Straßen oder Fahrstreifen mit ihrem Verkehr.</translation>
    </message>
    <message>
      <source>Roads with a road_class are public. For their levels, use “Traffic levels at receivers”.</source>
      <translation>Straßen mit road_class sind öffentlich. Berechnen Sie ihre Pegel mit „Verkehrslärm an Immissionsorten“.</translation>
    </message>
    <message>
      <source>Roof</source>
      <translation>Dach</translation>
    </message>
    <message>
      <source>Room in the same building</source>
      <translation>Raum im selben Gebäude</translation>
    </message>
    <message>
      <source>Rooms built over sources. What lies inside is heard only through the shell and its openings.</source>
      <translation>Über Quellen gebaute Räume. Was darin liegt, ist nur durch die Hülle und ihre Öffnungen zu hören.</translation>
    </message>
    <message>
      <source>Rooms in the same building</source>
      <translation>Räume im selben Gebäude</translation>
    </message>
    <message>
      <source>Rooms that the sound reaches through the building have values of their own, by {rules} {mark}.</source>
      <translation>Für Räume, die der Schall durch das Gebäude erreicht, gelten eigene Werte nach {rules} {mark}.</translation>
    </message>
    <message>
      <source>Rough forecast (TA Lärm A.2.4)</source>
      <translation>Überschlägige Prognose (Nr. A.2.4 TA Lärm)</translation>
    </message>
    <message>
      <source>Rough forecast (TA Lärm A.2.4): no attenuation by air, ground or obstacles</source>
      <translation>Überschlägige Prognose (Nr. A.2.4 TA Lärm): keine Dämpfung durch Luft, Boden oder Hindernisse</translation>
    </message>
    <message>
      <source>Round the left</source>
      <translation>Links herum</translation>
    </message>
    <message>
      <source>Round the right</source>
      <translation>Rechts herum</translation>
    </message>
    <message>
      <source>Rounded level at night</source>
      <translation>Gerundeter Pegel nachts</translation>
    </message>
    <message>
      <source>Rounded level by day</source>
      <translation>Gerundeter Pegel tags</translation>
    </message>
    <message>
      <source>Rounded level less the limit</source>
      <translation>Gerundeter Pegel abzüglich des Richtwerts</translation>
    </message>
    <message>
      <source>Rounded level, with any prior load, less the limit</source>
      <translation>Gerundeter Pegel samt etwaiger Vorbelastung, abzüglich des Richtwerts</translation>
    </message>
    <message>
      <source>Rounded up to whole decibels; this is what meets the limit.</source>
      <translation>Auf ganze Dezibel aufgerundet; dieser Wert wird verglichen.</translation>
    </message>
    <message>
      <source>Rounding</source>
      <translation>Rundung</translation>
    </message>
    <message>
      <source>Rounding of the limit less the prior load</source>
      <translation>Rundung des Richtwerts abzüglich der Vorbelastung</translation>
    </message>
    <message>
      <source>Routes</source>
      <translation>Fahrwege</translation>
    </message>
    <message>
      <source>Routes of lorries, vans and cars</source>
      <translation>Fahrwege von Lkw, Transportern und Pkw</translation>
    </message>
    <message>
      <source>Rows of the log without a level are left out: {count}.</source>
      <translation>Zeilen der Aufzeichnung ohne Pegel werden übergangen: {count}.</translation>
    </message>
    <message>
      <source>Rules</source>
      <translation>Regelwerk</translation>
    </message>
    <message>
      <source>Rules of the rating times</source>
      <translation>Regelwerk der Beurteilungszeiten</translation>
    </message>
    <message>
      <source>Rules of thumb</source>
      <translation>Faustformeln</translation>
    </message>
    <message>
      <source>Run the test cases of ISO/TR 17534-3 and TEST-20</source>
      <translation>Testaufgaben der ISO/TR 17534-3 und der TEST-20 rechnen</translation>
    </message>
    <message>
      <source>Running time</source>
      <translation>Einwirkzeit</translation>
    </message>
    <message>
      <source>Running time on the day rated</source>
      <translation>Einwirkzeit am beurteilten Tag</translation>
    </message>
    <message>
      <source>Runs as the road is drawn</source>
      <translation>Verläuft in Zeichenrichtung der Straße</translation>
    </message>
    <message>
      <source>Runs every calculation that a noise model stores, for each of its variants and with the stored settings. A model that stores none is rated by TA Lärm with the default settings.

The output has a row for each calculation, variant and receiver. The verdict is the worst of all checks and variants, Sundays included.

The model's file is not changed unless you ask for the results to be stored in it. Maps are calculated only if they are stored, or if you give a folder for them.</source>
      <translation>Führt jede Berechnung aus, die ein Lärmmodell speichert, für jede seiner Varianten und mit den gespeicherten Einstellungen. Ein Modell ohne Berechnungen wird mit den Voreinstellungen nach TA Lärm beurteilt.

Die Ausgabe hat eine Zeile je Berechnung, Variante und Immissionsort. Die Bewertung ist die schlechteste aller Prüfungen und Varianten, Sonntage eingeschlossen.

Die Datei des Modells wird nur geändert, wenn Sie die Ergebnisse darin speichern lassen. Karten werden nur berechnet, wenn sie gespeichert werden oder Sie einen Ordner dafür angeben.</translation>
    </message>
    <message>
      <source>Rw by the mass law</source>
      <translation>Rw nach dem Massengesetz</translation>
    </message>
    <message>
      <source>Rw of the parts together</source>
      <translation>Resultierendes Rw der Bauteile</translation>
    </message>
    <message>
      <source>Rw that the façade needs by DIN 4109</source>
      <translation>Nach DIN 4109 nötiges Rw der Fassade</translation>
    </message>
    <message>
      <source>Rw that the window needs</source>
      <translation>Nötiges Rw des Fensters</translation>
    </message>
    <message>
      <source>Save edits</source>
      <translation>Änderungen speichern</translation>
    </message>
    <message>
      <source>Scale</source>
      <translation>Maßstab</translation>
    </message>
    <message>
      <source>Scale 1 :</source>
      <translation>Maßstab 1 :</translation>
    </message>
    <message>
      <source>Schall 03</source>
      <translation>Schall 03</translation>
    </message>
    <message>
      <source>Schall 03 has grass tracks only for trams. Choose another kind of track.</source>
      <translation>Die Schall 03 kennt Rasengleise nur für Straßenbahnen. Wählen Sie eine andere Fahrbahnart.</translation>
    </message>
    <message>
      <source>Schall 03, annex 2 of the 16. BImSchV (BGBl. I 2014, page 2271)</source>
      <translation>Schall 03, Anlage 2 der 16. BImSchV (BGBl. I 2014 S. 2271)</translation>
    </message>
    <message>
      <source>Schall 03, railway, trains, timetable, Deutsche Bahn, CSV, Excel</source>
      <translation>Schall 03, Schiene, Bahn, Züge, Zugzahlen, Prognose, Deutsche Bahn, CSV, Excel</translation>
    </message>
    <message>
      <source>Schall 03, railway, tram, trains, sound power</source>
      <translation>Schall 03, Schiene, Bahn, Straßenbahn, Züge, Schallleistung</translation>
    </message>
    <message>
      <source>School</source>
      <translation>Schule</translation>
    </message>
    <message>
      <source>SciPy 1.9 or later is missing, so a slower search is used, which may prove less.</source>
      <translation>SciPy 1.9 oder neuer fehlt. Daher wird eine langsamere Suche verwendet, die womöglich weniger beweist.</translation>
    </message>
    <message>
      <source>Screen: effect over its top [dB]</source>
      <translation>Schirm: Wirkung über die Oberkante [dB]</translation>
    </message>
    <message>
      <source>Screen: effect round its left end [dB]</source>
      <translation>Schirm: Wirkung um das linke Ende [dB]</translation>
    </message>
    <message>
      <source>Screen: effect round its right end [dB]</source>
      <translation>Schirm: Wirkung um das rechte Ende [dB]</translation>
    </message>
    <message>
      <source>Screening</source>
      <translation>Abschirmung</translation>
    </message>
    <message>
      <source>Screening, where it exceeds the ground attenuation</source>
      <translation>Abschirmung, wo sie größer ist als die Bodendämpfung</translation>
    </message>
    <message>
      <source>Sections of the proposed walls</source>
      <translation>Abschnitte der vorgeschlagenen Wände</translation>
    </message>
    <message>
      <source>Sector</source>
      <translation>Sektor</translation>
    </message>
    <message>
      <source>Sector with its addition, day / night</source>
      <translation>Sektor mit Zusatzkontingent, tags/nachts</translation>
    </message>
    <message>
      <source>Sector {name}
+{day} / +{night} dB</source>
      <translation>Sektor {name}
+{day} / +{night} dB</translation>
    </message>
    <message>
      <source>Sectors</source>
      <translation>Sektoren</translation>
    </message>
    <message>
      <source>Sectors of neighbouring plans</source>
      <translation>Sektoren benachbarter Pläne</translation>
    </message>
    <message>
      <source>Sectors, with their reference point</source>
      <translation>Richtungssektoren mit ihrem Bezugspunkt</translation>
    </message>
    <message>
      <source>Seen from above, the shape has no length or area. Redraw it or delete it.</source>
      <translation>Die Geometrie hat im Grundriss keine Länge oder Fläche. Zeichnen Sie sie neu oder löschen Sie sie.</translation>
    </message>
    <message>
      <source>Seen from the source.</source>
      <translation>Von der Quelle aus gesehen.</translation>
    </message>
    <message>
      <source>Sensitive uses only where they are necessary, with sound insulation</source>
      <translation>Lärmempfindliche Nutzungen nur, wo sie notwendig sind, und mit Schallschutz</translation>
    </message>
    <message>
      <source>Separate</source>
      <translation>Getrennt</translation>
    </message>
    <message>
      <source>Separated by semicolons, such as 52; 48.5; 41.</source>
      <translation>Durch Semikolons getrennt, etwa 52; 48,5; 41.</translation>
    </message>
    <message>
      <source>Separated by semicolons, such as 55; 60.</source>
      <translation>Durch Semikolons getrennt, etwa 55; 60.</translation>
    </message>
    <message>
      <source>Set up the first calculation</source>
      <translation>Erste Berechnung anlegen</translation>
    </message>
    <message>
      <source>Setback [m]</source>
      <translation>Grenzabstand [m]</translation>
    </message>
    <message>
      <source>Settings</source>
      <translation>Einstellungen</translation>
    </message>
    <message>
      <source>Several plots are called '{name}'. Give each its own value in the field name.</source>
      <translation>Mehrere Teilflächen heißen „{name}“. Geben Sie jeder einen eigenen Wert im Feld name.</translation>
    </message>
    <message>
      <source>Several points of the forecast match it. It is compared with the loudest.</source>
      <translation>Mehrere Punkte der Prognose passen dazu. Verglichen wird mit dem lautesten.</translation>
    </message>
    <message>
      <source>Severity</source>
      <translation>Schweregrad</translation>
    </message>
    <message>
      <source>Share</source>
      <translation>Anteil</translation>
    </message>
    <message>
      <source>Share at night</source>
      <translation>Anteil nachts</translation>
    </message>
    <message>
      <source>Share by day</source>
      <translation>Anteil tags</translation>
    </message>
    <message>
      <source>Share of heavy vehicles</source>
      <translation>Schwerverkehrsanteil</translation>
    </message>
    <message>
      <source>Share of lorries with a trailer</source>
      <translation>Anteil der Lkw mit Anhänger</translation>
    </message>
    <message>
      <source>Share of lorries without a trailer, and buses</source>
      <translation>Anteil der Lkw ohne Anhänger und der Busse</translation>
    </message>
    <message>
      <source>Share of the line's trains</source>
      <translation>Anteil an den Zügen der Strecke</translation>
    </message>
    <message>
      <source>Share of the sound energy</source>
      <translation>Anteil an der Schallenergie</translation>
    </message>
    <message>
      <source>Share of the source's power</source>
      <translation>Anteil an der Schallleistung der Quelle</translation>
    </message>
    <message>
      <source>Share of the zone that was calculated</source>
      <translation>Berechneter Anteil des Gebiets</translation>
    </message>
    <message>
      <source>Sharing</source>
      <translation>Aufteilung</translation>
    </message>
    <message>
      <source>Sheet</source>
      <translation>Blatt</translation>
    </message>
    <message>
      <source>Sheet number</source>
      <translation>Blattnummer</translation>
    </message>
    <message>
      <source>Short peaks</source>
      <translation>Kurzzeitige Geräuschspitzen</translation>
    </message>
    <message>
      <source>Short peaks are up to {most} dB too high ({names}).</source>
      <translation>Kurzzeitige Geräuschspitzen überschreiten die zulässigen Werte um bis zu {most} dB ({names}).</translation>
    </message>
    <message>
      <source>Short peaks just keep their limits.</source>
      <translation>Kurzzeitige Geräuschspitzen halten die zulässigen Werte gerade noch ein.</translation>
    </message>
    <message>
      <source>Short peaks keep their limits, with a margin of at least {margin} dB.</source>
      <translation>Kurzzeitige Geräuschspitzen halten die zulässigen Werte ein; der Abstand beträgt mindestens {margin} dB.</translation>
    </message>
    <message>
      <source>Short peaks on Sundays and holidays</source>
      <translation>Kurzzeitige Geräuschspitzen an Sonn- und Feiertagen</translation>
    </message>
    <message>
      <source>Short wall</source>
      <translation>Kurze Wand</translation>
    </message>
    <message>
      <source>Shorter ones get none.</source>
      <translation>Kürzere erhalten keine Immissionsorte.</translation>
    </message>
    <message>
      <source>Shortest façade [m]</source>
      <translation>Kürzeste Fassade [m]</translation>
    </message>
    <message>
      <source>Show the areas in the plan's drawing, with separate maps for day rooms and for bedrooms.</source>
      <translation>Stellen Sie die Flächen in der Planzeichnung dar, mit getrennten Karten für Aufenthaltsräume und für Schlafräume.</translation>
    </message>
    <message>
      <source>Shown in results and messages.</source>
      <translation>Erscheint in Ergebnissen und Meldungen.</translation>
    </message>
    <message>
      <source>Shows that the levels do not depend on where a scene lies.</source>
      <translation>Zeigt, dass die Pegel nicht von der Lage des Modells abhängen.</translation>
    </message>
    <message>
      <source>Silencer</source>
      <translation>Schalldämpfer</translation>
    </message>
    <message>
      <source>Simplified formula</source>
      <translation>Vereinfachte Formel</translation>
    </message>
    <message>
      <source>Since 30 October 2025, § 9 (1) no. 23 a) BauGB allows contingents directly. The courts' demands on dividing an area concern plans that rest on § 1 (4) BauNVO, so state the plan's legal basis.</source>
      <translation>Seit dem 30. Oktober 2025 lässt § 9 Abs. 1 Nr. 23 Buchst. a BauGB Kontingente unmittelbar zu. Die Anforderungen der Rechtsprechung an die Gliederung eines Gebiets betreffen Pläne, die sich auf § 1 Abs. 4 BauNVO stützen; nennen Sie deshalb die Rechtsgrundlage des Plans.</translation>
    </message>
    <message>
      <source>Single decibels</source>
      <translation>Einzelne Dezibel</translation>
    </message>
    <message>
      <source>Site</source>
      <translation>Örtliche Verhältnisse</translation>
    </message>
    <message>
      <source>Site of the plant</source>
      <translation>Betriebsgrundstück</translation>
    </message>
    <message>
      <source>Site plan</source>
      <translation>Lageplan</translation>
    </message>
    <message>
      <source>Size</source>
      <translation>Größe</translation>
    </message>
    <message>
      <source>Size for</source>
      <translation>Bemessen für</translation>
    </message>
    <message>
      <source>Size noise walls</source>
      <translation>Lärmschutzwände bemessen</translation>
    </message>
    <message>
      <source>Size of reflectors</source>
      <translation>Größe der Reflektoren</translation>
    </message>
    <message>
      <source>Sized walls</source>
      <translation>Bemessene Wände</translation>
    </message>
    <message>
      <source>Slab track</source>
      <translation>Feste Fahrbahn</translation>
    </message>
    <message>
      <source>Slab track with absorbers</source>
      <translation>Feste Fahrbahn mit Absorber</translation>
    </message>
    <message>
      <source>Sleepers in ballast</source>
      <translation>Schwellengleis im Schotterbett</translation>
    </message>
    <message>
      <source>Slits of up to 0.5 m between buildings that were closed, since hardly any sound passes them: {count}, the first at {building}.</source>
      <translation>Spalte von bis zu 0,5 m zwischen Gebäuden, die geschlossen wurden, weil kaum Schall hindurchdringt: {count}, der erste bei {building}.</translation>
    </message>
    <message>
      <source>Slope, 1 in</source>
      <translation>Böschungsneigung, 1 zu</translation>
    </message>
    <message>
      <source>Slower trains count with {speed} km/h here, as Schall 03 demands.</source>
      <translation>Langsamere Züge zählen hier mit {speed} km/h, wie es die Schall 03 verlangt.</translation>
    </message>
    <message>
      <source>Small settlement area</source>
      <translation>Kleinsiedlungsgebiet</translation>
    </message>
    <message>
      <source>Smaller walls, each with the excess that it leaves.</source>
      <translation>Kleinere Wände, jede mit der Überschreitung, die sie übrig lässt.</translation>
    </message>
    <message>
      <source>So much heavy traffic cannot be split as the road's class has it. Fill in p1 and p2.</source>
      <translation>So viel Schwerverkehr lässt sich nicht nach der Straßengattung aufteilen. Füllen Sie p1 und p2 aus.</translation>
    </message>
    <message>
      <source>Software</source>
      <translation>Software</translation>
    </message>
    <message>
      <source>Solid angle term</source>
      <translation>Raumwinkelmaß</translation>
    </message>
    <message>
      <source>Solid deck, with ballast</source>
      <translation>Massive Fahrbahnplatte, mit Schotterbett</translation>
    </message>
    <message>
      <source>Solid-angle term</source>
      <translation>Raumwinkelmaß</translation>
    </message>
    <message>
      <source>Some algorithms of Noise Planner could not be loaded: {errors}. It needs the packages NumPy and Shapely in the Python of QGIS.</source>
      <translation>Einige Algorithmen von Noise Planner konnten nicht geladen werden: {errors}. Die Erweiterung braucht die Pakete NumPy und Shapely im Python von QGIS.</translation>
    </message>
    <message>
      <source>Some receivers share a place and a storey, as those of several variants do. The loudest is shown.</source>
      <translation>Einige Immissionsorte teilen Ort und Geschoss, wie die mehrerer Varianten. Gezeigt wird der lauteste.</translation>
    </message>
    <message>
      <source>Sound field</source>
      <translation>Schallfeld</translation>
    </message>
    <message>
      <source>Sound insulation (DIN 4109)</source>
      <translation>Schallschutz nach DIN 4109</translation>
    </message>
    <message>
      <source>Sound insulation of bedrooms</source>
      <translation>Schallschutz für Schlafräume</translation>
    </message>
    <message>
      <source>Sound insulation of day rooms</source>
      <translation>Schallschutz für Aufenthaltsräume</translation>
    </message>
    <message>
      <source>Sound insulation without the plan's buildings</source>
      <translation>Schallschutz ohne die Gebäude des Plans</translation>
    </message>
    <message>
      <source>Sound power</source>
      <translation>Schallleistungspegel</translation>
    </message>
    <message>
      <source>Sound power at night, 4 m high</source>
      <translation>Schallleistung nachts, in 4 m Höhe</translation>
    </message>
    <message>
      <source>Sound power at night, 5 m high</source>
      <translation>Schallleistung nachts, in 5 m Höhe</translation>
    </message>
    <message>
      <source>Sound power at night, all heights</source>
      <translation>Schallleistung nachts, alle Höhen</translation>
    </message>
    <message>
      <source>Sound power at night, at the rail top</source>
      <translation>Schallleistung nachts, an der Schienenoberkante</translation>
    </message>
    <message>
      <source>Sound power by day</source>
      <translation>Schallleistung tags</translation>
    </message>
    <message>
      <source>Sound power by day, 4 m high</source>
      <translation>Schallleistung tags, in 4 m Höhe</translation>
    </message>
    <message>
      <source>Sound power by day, 5 m high</source>
      <translation>Schallleistung tags, in 5 m Höhe</translation>
    </message>
    <message>
      <source>Sound power by day, all heights</source>
      <translation>Schallleistung tags, alle Höhen</translation>
    </message>
    <message>
      <source>Sound power by day, at the rail top</source>
      <translation>Schallleistung tags, an der Schienenoberkante</translation>
    </message>
    <message>
      <source>Sound power less guide level</source>
      <translation>Schallleistungspegel minus Anhaltswert</translation>
    </message>
    <message>
      <source>Sound power less measured level</source>
      <translation>Schallleistungspegel minus Messwert</translation>
    </message>
    <message>
      <source>Sound power level during the operating hours</source>
      <translation>Schallleistungspegel während der Betriebszeit</translation>
    </message>
    <message>
      <source>Sound power level of a peak</source>
      <translation>Schallleistungspegel einer Geräuschspitze</translation>
    </message>
    <message>
      <source>Sound power level of the whole plot</source>
      <translation>Schallleistungspegel der ganzen Teilfläche</translation>
    </message>
    <message>
      <source>Sound power level per metre</source>
      <translation>Längenbezogener Schallleistungspegel</translation>
    </message>
    <message>
      <source>Sound power level per metre during the operating hours</source>
      <translation>Längenbezogener Schallleistungspegel während der Betriebszeit</translation>
    </message>
    <message>
      <source>Sound power level while running</source>
      <translation>Schallleistungspegel im Betrieb</translation>
    </message>
    <message>
      <source>Sound power levels</source>
      <translation>Schallleistungspegel</translation>
    </message>
    <message>
      <source>Sound power of the part</source>
      <translation>Schallleistungspegel der Teilquelle</translation>
    </message>
    <message>
      <source>Sound power of the whole plot at night</source>
      <translation>Schallleistungspegel der ganzen Teilfläche nachts</translation>
    </message>
    <message>
      <source>Sound power of the whole plot by day</source>
      <translation>Schallleistungspegel der ganzen Teilfläche tags</translation>
    </message>
    <message>
      <source>Sound power per m or m²</source>
      <translation>Schallleistungspegel je m oder m²</translation>
    </message>
    <message>
      <source>Sound power per metre</source>
      <translation>Längenbezogener Schallleistungspegel</translation>
    </message>
    <message>
      <source>Sound power per metre or square metre</source>
      <translation>Schallleistungspegel je Meter oder Quadratmeter</translation>
    </message>
    <message>
      <source>Sound power per square metre</source>
      <translation>Flächenbezogener Schallleistungspegel</translation>
    </message>
    <message>
      <source>Sound power per square metre at night</source>
      <translation>Flächenbezogener Schallleistungspegel nachts</translation>
    </message>
    <message>
      <source>Sound power per square metre by day</source>
      <translation>Flächenbezogener Schallleistungspegel tags</translation>
    </message>
    <message>
      <source>Source</source>
      <translation>Quelle</translation>
    </message>
    <message>
      <source>Source in a yard</source>
      <translation>Quelle in einem Hof</translation>
    </message>
    <message>
      <source>Source layers</source>
      <translation>Quellenlayer</translation>
    </message>
    <message>
      <source>Source lines of the roads</source>
      <translation>Quelllinien der Straßen</translation>
    </message>
    <message>
      <source>Source list</source>
      <translation>Quellenliste</translation>
    </message>
    <message>
      <source>Source positions</source>
      <translation>Lage der Quellen</translation>
    </message>
    <message>
      <source>Source “{name}”: {lw} dB(A), {spectrum}, {place}; {minutes} min within {hours} ({days}); K0 {k0} dB, KT {kt} dB, KI {ki} dB.</source>
      <translation>Quelle „{name}“: {lw} dB(A), {spectrum}, {place}; {minutes} min innerhalb von {hours} ({days}); K0 {k0} dB, KT {kt} dB, KI {ki} dB.</translation>
    </message>
    <message>
      <source>Sources</source>
      <translation>Quellen</translation>
    </message>
    <message>
      <source>Sources and obstacles of other variants are not drawn: {count}.</source>
      <translation>Nicht gezeichnete Quellen und Hindernisse anderer Varianten: {count}.</translation>
    </message>
    <message>
      <source>Sources are propagated by ISO 9613-2. Give public roads instead to calculate by the RLS-19.</source>
      <translation>Die Ausbreitung von Quellen wird nach ISO 9613-2 berechnet. Geben Sie stattdessen öffentliche Straßen an, um nach den RLS-19 zu rechnen.</translation>
    </message>
    <message>
      <source>Sources imported: {count}, in {crs}.</source>
      <translation>Importierte Quellen: {count}, in {crs}.</translation>
    </message>
    <message>
      <source>Sources not chosen keep their power.</source>
      <translation>Nicht gewählte Quellen behalten ihre Schallleistung.</translation>
    </message>
    <message>
      <source>Sources on a façade or wall are calculated 11 cm in front of it, so that it reflects them. Where k0 or mounting is filled, that counts instead.</source>
      <translation>Quellen an einer Fassade oder Wand werden 11 cm davor berechnet, damit diese sie reflektiert. Wo k0 oder mounting ausgefüllt ist, gilt stattdessen dieser Wert.</translation>
    </message>
    <message>
      <source>Sources spread evenly along a line, such as routes and conveyors.</source>
      <translation>Gleichmäßig über eine Linie verteilte Quellen, etwa Fahrwege und Förderbänder.</translation>
    </message>
    <message>
      <source>Sources spread evenly over an area, such as yards and car parks.</source>
      <translation>Gleichmäßig über eine Fläche verteilte Quellen, etwa Betriebshöfe und Parkplätze.</translation>
    </message>
    <message>
      <source>Sources that are small for their distance, such as fans and chimneys.</source>
      <translation>Quellen, die im Verhältnis zu ihrem Abstand klein sind, etwa Lüfter und Schornsteine.</translation>
    </message>
    <message>
      <source>Sources whose sound pressure level is known from a measurement or a data sheet.</source>
      <translation>Quellen, deren Schalldruckpegel aus einer Messung oder einem Datenblatt bekannt ist.</translation>
    </message>
    <message>
      <source>Sources with a known power</source>
      <translation>Quellen mit bekannter Schallleistung</translation>
    </message>
    <message>
      <source>Sources with this value in the field group are the plant's traffic; all others are the other traffic.</source>
      <translation>Quellen mit diesem Wert im Feld group sind der Anlagenverkehr; alle anderen sind der übrige Verkehr.</translation>
    </message>
    <message>
      <source>Sources within an enclosure give a level inside it. Its walls, roof, gates and open sides then radiate in their place, by DIN EN 12354-4 {mark}.</source>
      <translation>Aus den Quellen in einer Einhausung ergibt sich deren Innenpegel. An ihrer Stelle strahlen dann Wände, Dach, Tore und offene Seiten nach DIN EN 12354-4 {mark} ab.</translation>
    </message>
    <message>
      <source>Sources without a height are taken to be {height} m high.</source>
      <translation>Für Quellen ohne Höhe werden {height} m angesetzt.</translation>
    </message>
    <message>
      <source>Sources without a spectrum take the attenuation at 500 Hz: {count} of {total}.</source>
      <translation>Für {count} von {total} Quellen liegt kein Spektrum vor; für sie gilt die Dämpfung bei 500 Hz.</translation>
    </message>
    <message>
      <source>Sources: gates, windows and openings</source>
      <translation>Quellen: Tore, Fenster und Öffnungen</translation>
    </message>
    <message>
      <source>Sources: roofs</source>
      <translation>Quellen: Dächer</translation>
    </message>
    <message>
      <source>Sources: walls</source>
      <translation>Quellen: Wände</translation>
    </message>
    <message>
      <source>Sources: {name}</source>
      <translation>Schallquellen: {name}</translation>
    </message>
    <message>
      <source>Spa, hospital or care home</source>
      <translation>Kurgebiet, Krankenhaus oder Pflegeanstalt</translation>
    </message>
    <message>
      <source>Special area</source>
      <translation>Sondergebiet</translation>
    </message>
    <message>
      <source>Special residential area</source>
      <translation>Besonderes Wohngebiet</translation>
    </message>
    <message>
      <source>Specially monitored track</source>
      <translation>Besonders überwachtes Gleis</translation>
    </message>
    <message>
      <source>Spectra</source>
      <translation>Spektren</translation>
    </message>
    <message>
      <source>Spectrum</source>
      <translation>Spektrum</translation>
    </message>
    <message>
      <source>Speech or music is audible</source>
      <translation>Sprache oder Musik ist hörbar</translation>
    </message>
    <message>
      <source>Speed</source>
      <translation>Geschwindigkeit</translation>
    </message>
    <message>
      <source>Speed limit</source>
      <translation>Zulässige Geschwindigkeit</translation>
    </message>
    <message>
      <source>Speed of lorries</source>
      <translation>Geschwindigkeit der Lkw</translation>
    </message>
    <message>
      <source>Sportanlagenlärmschutzverordnung (18. BImSchV) of 18 July 1991, as amended</source>
      <translation>Sportanlagenlärmschutzverordnung (18. BImSchV) vom 18. Juli 1991, in der geltenden Fassung</translation>
    </message>
    <message>
      <source>Sports and leisure</source>
      <translation>Sport und Freizeit</translation>
    </message>
    <message>
      <source>Sports and leisure facilities</source>
      <translation>Sport- und Freizeitanlagen</translation>
    </message>
    <message>
      <source>Sports and leisure: the day, each rest period, and the loudest night hour</source>
      <translation>Sport und Freizeit: der Tag, jede Ruhezeit und die lauteste Nachtstunde</translation>
    </message>
    <message>
      <source>Sports ground approved before 1991 (18. BImSchV, § 5 (4))</source>
      <translation>Vor 1991 genehmigte Sportanlage (§ 5 Abs. 4 der 18. BImSchV)</translation>
    </message>
    <message>
      <source>Sports grounds</source>
      <translation>Sportanlagen</translation>
    </message>
    <message>
      <source>Sports grounds (18. BImSchV)</source>
      <translation>Sportanlagen (18. BImSchV)</translation>
    </message>
    <message>
      <source>Sports grounds on workdays, such as 8-13. These hours and their sound are taken off the rating times.</source>
      <translation>Sportanlagen an Werktagen, etwa 8-13. Diese Zeiten und ihre Geräusche werden aus den Beurteilungszeiten herausgenommen.</translation>
    </message>
    <message>
      <source>Sports grounds, playgrounds, lifts and tracks. Draw grounds as polygons.</source>
      <translation>Sportplätze, Spielplätze, Lifte und Bahnen. Zeichnen Sie Plätze als Polygone.</translation>
    </message>
    <message>
      <source>Sports noise</source>
      <translation>Sportlärm</translation>
    </message>
    <message>
      <source>Standard deviation</source>
      <translation>Standardabweichung</translation>
    </message>
    <message>
      <source>Standard deviation at night</source>
      <translation>Standardabweichung nachts</translation>
    </message>
    <message>
      <source>Standard deviation by day</source>
      <translation>Standardabweichung tags</translation>
    </message>
    <message>
      <source>Standard deviation of the power</source>
      <translation>Standardabweichung der Schallleistung</translation>
    </message>
    <message>
      <source>Standard deviation of the propagation [dB]</source>
      <translation>Standardabweichung der Ausbreitung [dB]</translation>
    </message>
    <message>
      <source>Standard deviations</source>
      <translation>Standardabweichungen</translation>
    </message>
    <message>
      <source>Stands in for an unknown prior load: it holds where pre_day or pre_night is empty.</source>
      <translation>Ersetzt eine unbekannte Vorbelastung und gilt, wo pre_day oder pre_night leer ist.</translation>
    </message>
    <message>
      <source>Start angle</source>
      <translation>Anfangswinkel</translation>
    </message>
    <message>
      <source>Start, clockwise from grid north</source>
      <translation>Anfang, im Uhrzeigersinn ab Gitternord</translation>
    </message>
    <message>
      <source>State</source>
      <translation>Stand</translation>
    </message>
    <message>
      <source>State of operation</source>
      <translation>Betriebszustand</translation>
    </message>
    <message>
      <source>Stated height</source>
      <translation>Angegebene Höhe</translation>
    </message>
    <message>
      <source>Station or halt</source>
      <translation>Bahnhof oder Haltepunkt</translation>
    </message>
    <message>
      <source>Steel, rails fixed directly</source>
      <translation>Stahl, Gleise direkt aufgelagert</translation>
    </message>
    <message>
      <source>Steel, with ballast</source>
      <translation>Stahl, mit Schotterbett</translation>
    </message>
    <message>
      <source>Stipulations</source>
      <translation>Festsetzungen</translation>
    </message>
    <message>
      <source>Stop and name the receivers</source>
      <translation>Abbrechen und die Immissionsorte nennen</translation>
    </message>
    <message>
      <source>Store the results in the model</source>
      <translation>Ergebnisse im Modell speichern</translation>
    </message>
    <message>
      <source>Storey</source>
      <translation>Geschoss</translation>
    </message>
    <message>
      <source>Storey of the façade levels</source>
      <translation>Geschoss der Fassadenpegel</translation>
    </message>
    <message>
      <source>Storeys</source>
      <translation>Geschosse</translation>
    </message>
    <message>
      <source>Storeys above ground</source>
      <translation>Oberirdische Geschosse</translation>
    </message>
    <message>
      <source>Storeys in the roof</source>
      <translation>Dachgeschosse</translation>
    </message>
    <message>
      <source>Storeys with windows</source>
      <translation>Geschosse mit Fenstern</translation>
    </message>
    <message>
      <source>Streets</source>
      <translation>Straßen</translation>
    </message>
    <message>
      <source>Stretches to evaluate</source>
      <translation>Auszuwertende Abschnitte</translation>
    </message>
    <message>
      <source>Stretches to leave out</source>
      <translation>Auszublendende Abschnitte</translation>
    </message>
    <message>
      <source>Study</source>
      <translation>Projekt</translation>
    </message>
    <message>
      <source>Substantial change by the 16. BImSchV</source>
      <translation>Wesentliche Änderung nach der 16. BImSchV</translation>
    </message>
    <message>
      <source>Substitute receiver</source>
      <translation>Ersatzimmissionsort</translation>
    </message>
    <message>
      <source>Substitute receiver (TA Lärm A.3.4.2)</source>
      <translation>Ersatzimmissionsort (Nr. A.3.4.2 TA Lärm)</translation>
    </message>
    <message>
      <source>Subtracts a reference map from a noise map. The change in dB shows what a wall or a variant does: it is negative where it becomes quieter, and NoData where either map is silent.

The energetic subtraction instead takes a part out of a total: 53 dB less 50 dB leave 50 dB. It is NoData where the total is less than 0.1 dB over the part.

The result has the noise map's cells. Bands are matched by name.</source>
      <translation>Zieht eine Bezugskarte von einer Lärmkarte ab. Die Änderung in dB zeigt, was eine Wand oder eine Variante bewirkt: Sie ist negativ, wo es leiser wird, und NoData, wo eine der Karten keinen Schall enthält.

Die energetische Subtraktion nimmt dagegen einen Anteil aus einer Summe heraus: 53 dB abzüglich 50 dB ergeben 50 dB. Sie ist NoData, wo die Summe weniger als 0,1 dB über dem Anteil liegt.

Das Ergebnis hat die Zellen der Lärmkarte. Die Kanäle werden nach ihrem Namen zugeordnet.</translation>
    </message>
    <message>
      <source>Such as 2027-06-05; 12.6.2027. If there are too many, the usual limits hold.</source>
      <translation>Etwa 2027-06-05; 12.6.2027. Sind es zu viele, gelten die üblichen Richtwerte.</translation>
    </message>
    <message>
      <source>Such as 7-Z5-A4*1; 10-Z5*30, or a standard train such as freight_electric.</source>
      <translation>Etwa 7-Z5-A4*1; 10-Z5*30, oder ein Regelzug wie freight_electric.</translation>
    </message>
    <message>
      <source>Such as B 115.</source>
      <translation>Etwa B 115.</translation>
    </message>
    <message>
      <source>Such as WA. It gives the limits.</source>
      <translation>Etwa WA. Sie bestimmt die Richtwerte.</translation>
    </message>
    <message>
      <source>Such as lr_day, lr_night or outer_day. Left empty, it is outer_bed, or else lr_day.</source>
      <translation>Etwa lr_day, lr_night oder outer_day. Bleibt es leer, ist es outer_bed, sonst lr_day.</translation>
    </message>
    <message>
      <source>Such as streets, parcels or a base map, the topmost first. The project's layers keep their styles.</source>
      <translation>Etwa Straßen, Flurstücke oder eine Grundkarte, der oberste zuerst. Layer des Projekts behalten ihre Stile.</translation>
    </message>
    <message>
      <source>Such as tcp://127.0.0.1:8786. Its workers need this version's engine. Empty uses this computer.</source>
      <translation>Etwa tcp://127.0.0.1:8786. Seine Worker brauchen den Rechenkern dieser Version. Leer: Es rechnet dieser Computer.</translation>
    </message>
    <message>
      <source>Such as the uncertainty of the sound power levels. It follows what the report says by itself.</source>
      <translation>Etwa die Unsicherheit der Schallleistungspegel. Der Text folgt auf die eigenen Angaben des Berichts.</translation>
    </message>
    <message>
      <source>Sum</source>
      <translation>Summe</translation>
    </message>
    <message>
      <source>Sum of the levels</source>
      <translation>Summe der Pegel</translation>
    </message>
    <message>
      <source>Sum: levels [dB]</source>
      <translation>Summe: Pegel [dB]</translation>
    </message>
    <message>
      <source>Summary</source>
      <translation>Zusammenfassung</translation>
    </message>
    <message>
      <source>Summary of the variants</source>
      <translation>Übersicht der Varianten</translation>
    </message>
    <message>
      <source>Sunday or holiday</source>
      <translation>Sonn- oder Feiertag</translation>
    </message>
    <message>
      <source>Sundays and holidays</source>
      <translation>Sonn- und Feiertage</translation>
    </message>
    <message>
      <source>Sundays and holidays must pass too</source>
      <translation>Auch an Sonn- und Feiertagen einhalten</translation>
    </message>
    <message>
      <source>Surcharge for a junction</source>
      <translation>Knotenpunktkorrektur</translation>
    </message>
    <message>
      <source>Surcharge for impulses</source>
      <translation>Impulszuschlag</translation>
    </message>
    <message>
      <source>Surcharge for multiple reflections</source>
      <translation>Mehrfachreflexionszuschlag</translation>
    </message>
    <message>
      <source>Surcharge for rest periods</source>
      <translation>Ruhezeitenzuschlag</translation>
    </message>
    <message>
      <source>Surcharge for rest periods, averaged over the day</source>
      <translation>Ruhezeitenzuschlag, über den Tag gemittelt</translation>
    </message>
    <message>
      <source>Surcharge for shunting</source>
      <translation>Rangierzuschlag</translation>
    </message>
    <message>
      <source>Surcharge for the kind of car park</source>
      <translation>Zuschlag für die Parkplatzart</translation>
    </message>
    <message>
      <source>Surcharge for the surface</source>
      <translation>Zuschlag für die Fahrbahnoberfläche</translation>
    </message>
    <message>
      <source>Surcharge for the traffic in the aisles</source>
      <translation>Zuschlag für den Durchfahr- und Parksuchverkehr</translation>
    </message>
    <message>
      <source>Surcharge for tones</source>
      <translation>Tonzuschlag</translation>
    </message>
    <message>
      <source>Surcharge for tones and information</source>
      <translation>Zuschlag für Ton- und Informationshaltigkeit</translation>
    </message>
    <message>
      <source>Surcharges and variant</source>
      <translation>Zuschläge und Variante</translation>
    </message>
    <message>
      <source>Surface</source>
      <translation>Oberfläche</translation>
    </message>
    <message>
      <source>S{number}</source>
      <translation>Q{number}</translation>
    </message>
    <message>
      <source>TA Lärm</source>
      <translation>TA Lärm</translation>
    </message>
    <message>
      <source>TA Lärm 6.4: from -1 to 1, where 1 is a night from 23 to 7 h. Rare leisure events: up to 2.</source>
      <translation>Nr. 6.4 TA Lärm: von -1 bis 1, wobei 1 eine Nacht von 23 bis 7 Uhr ist. Seltene Freizeitereignisse: bis 2.</translation>
    </message>
    <message>
      <source>TA Lärm A.2.6, forecast, study, PDF, HTML, spreadsheet</source>
      <translation>TA Lärm A.2.6, Prognose, Gutachten, schalltechnische Untersuchung, PDF, HTML, Tabelle</translation>
    </message>
    <message>
      <source>TA Lärm asks for 0.5 m.</source>
      <translation>Die TA Lärm verlangt 0,5 m.</translation>
    </message>
    <message>
      <source>TA Lärm does not say whether these receivers get the surcharge for rest periods, and none was added: {names}. Give them one of its area types, or set the field rest to yes or no.</source>
      <translation>Die TA Lärm regelt nicht, ob diese Immissionsorte den Ruhezeitenzuschlag erhalten, und es wurde keiner vergeben: {names}. Geben Sie ihnen eine Gebietsart der TA Lärm oder setzen Sie das Feld rest auf ja oder nein.</translation>
    </message>
    <message>
      <source>TA Lärm has no limit for its area type, so no commercial noise counts. If any does, fill it in.</source>
      <translation>Die TA Lärm hat für seine Gebietsart keinen Richtwert, daher zählt kein Gewerbelärm. Füllen Sie com_day aus, falls es welchen gibt.</translation>
    </message>
    <message>
      <source>TA Lärm refers to the earlier edition.</source>
      <translation>Die TA Lärm verweist auf die ältere Ausgabe.</translation>
    </message>
    <message>
      <source>TA Lärm: 16 hours with rest periods, and the loudest night hour</source>
      <translation>TA Lärm: 16 Stunden mit Ruhezeiten und die lauteste Nachtstunde</translation>
    </message>
    <message>
      <source>TA Lärm: before the open window</source>
      <translation>TA Lärm: vor dem geöffneten Fenster</translation>
    </message>
    <message>
      <source>Table of storeys</source>
      <translation>Geschosstabelle</translation>
    </message>
    <message>
      <source>Table {number}: {title}</source>
      <translation>Tabelle {number}: {title}</translation>
    </message>
    <message>
      <source>Tables</source>
      <translation>Tabellen</translation>
    </message>
    <message>
      <source>Tables as a spreadsheet</source>
      <translation>Tabellen als Arbeitsmappe</translation>
    </message>
    <message>
      <source>Tables of storeys</source>
      <translation>Geschosstabellen</translation>
    </message>
    <message>
      <source>Tables: day / night; * exceeded</source>
      <translation>Tabellen: Tag / Nacht; * überschritten</translation>
    </message>
    <message>
      <source>Tables: day rooms / bedrooms</source>
      <translation>Tabellen: Aufenthaltsräume / Schlafräume</translation>
    </message>
    <message>
      <source>Take 5 dB off railway noise</source>
      <translation>Schienenlärm um 5 dB mindern</translation>
    </message>
    <message>
      <source>Taken as the count of this carriageway alone. If it is that of both, halve it.</source>
      <translation>Als Verkehrsstärke dieser Richtungsfahrbahn allein übernommen. Halbieren Sie sie, wenn sie für beide gilt.</translation>
    </message>
    <message>
      <source>Taken over from the last run: {settings}.</source>
      <translation>Aus der letzten Berechnung übernommen: {settings}.</translation>
    </message>
    <message>
      <source>Takes 3 dB off the rating levels, but not off peaks or prior loads. Not for a permit.</source>
      <translation>Zieht 3 dB von den Beurteilungspegeln ab, nicht aber von Spitzenpegeln und Vorbelastungen. Nicht für eine Genehmigung.</translation>
    </message>
    <message>
      <source>Takes the higher limits that hold on 10 days a year under TA Lärm, and on 18 for sports and leisure.</source>
      <translation>Verwendet die höheren Richtwerte, die nach TA Lärm an 10 Tagen im Jahr gelten, für Sport und Freizeit an 18.</translation>
    </message>
    <message>
      <source>Takes the rating times of the 18. BImSchV, whose limits for rooms are the same.</source>
      <translation>Verwendet die Beurteilungszeiten der 18. BImSchV, deren Richtwerte für Räume dieselben sind.</translation>
    </message>
    <message>
      <source>Takes the settings of: {kind}</source>
      <translation>Übernimmt die Einstellungen von: {kind}</translation>
    </message>
    <message>
      <source>Task</source>
      <translation>Aufgabenstellung</translation>
    </message>
    <message>
      <source>Technische Anleitung zum Schutz gegen Lärm (TA Lärm) of 26 August 1998, as amended on 1 June 2017</source>
      <translation>Technische Anleitung zum Schutz gegen Lärm (TA Lärm) vom 26. August 1998, geändert am 1. Juni 2017</translation>
    </message>
    <message>
      <source>Temperature</source>
      <translation>Temperatur</translation>
    </message>
    <message>
      <source>Temperature [°C]</source>
      <translation>Temperatur [°C]</translation>
    </message>
    <message>
      <source>Term for the number an hour</source>
      <translation>Term für die Anzahl je Stunde</translation>
    </message>
    <message>
      <source>Terrain</source>
      <translation>Gelände</translation>
    </message>
    <message>
      <source>Terrain and berms</source>
      <translation>Gelände und Wälle</translation>
    </message>
    <message>
      <source>Terrain lines</source>
      <translation>Geländelinien</translation>
    </message>
    <message>
      <source>Terrain lines at elevation 0, far under the raster terrain, are left out: {count}.</source>
      <translation>Geländelinien auf der Höhe 0, weit unter dem Rastergelände, werden ausgelassen: {count}.</translation>
    </message>
    <message>
      <source>Terrain lines meet with different elevations in {count} places, by up to {difference} m at ({x} | {y}). The mean is used there. Cut contours back from new break lines, and draw the top and the foot of a retaining wall a few centimetres apart.</source>
      <translation>Geländelinien treffen an {count} Stellen mit verschiedenen Höhen aufeinander, mit bis zu {difference} m Unterschied bei ({x} | {y}). Dort wird der Mittelwert verwendet. Schneiden Sie Höhenlinien an neuen Bruchkanten zurück und zeichnen Sie Ober- und Unterkante einer Stützmauer einige Zentimeter voneinander entfernt.</translation>
    </message>
    <message>
      <source>Test case</source>
      <translation>Testaufgabe</translation>
    </message>
    <message>
      <source>Test cases of ISO/TR 17534-3</source>
      <translation>Testaufgaben der ISO/TR 17534-3</translation>
    </message>
    <message>
      <source>Test cases of ISO/TR 17534-3 and TEST-20</source>
      <translation>Testaufgaben der ISO/TR 17534-3 und der TEST-20</translation>
    </message>
    <message>
      <source>Test record</source>
      <translation>Prüfprotokoll</translation>
    </message>
    <message>
      <source>Tests the business on each plot against the zoning, by the Umweltbundesamt's report M-154, and prints the verdicts. QGIS's own algorithms pick out the businesses that fail or stay open and export the tables, with the business types that would fit.

Give the business plots and their neighbours in one layer, with area_type and business.</source>
      <translation>Prüft den Betrieb auf jeder Fläche gegen die Flächenwidmung, nach dem Bericht M-154 des Umweltbundesamts, und druckt die Bewertungen. Algorithmen von QGIS suchen die Betriebe heraus, die nicht bestehen oder offen bleiben, und exportieren die Tabellen samt den Betriebstypen, die passen würden.

Geben Sie die Betriebsflächen und ihre Nachbarflächen in einem Layer an, mit area_type und business.</translation>
    </message>
    <message>
      <source>Tests the car parks of this variant. Empty: those that belong to none.</source>
      <translation>Prüft die Parkplätze dieser Variante. Leer: die, die zu keiner gehören.</translation>
    </message>
    <message>
      <source>Tests the three conditions under which a plant's traffic on public roads is to be reduced: it raises the traffic noise by at least 3 dB, it has not mixed with the other traffic, and the limit of the 16. BImSchV is exceeded.

Give the public roads, with the plant's traffic as features of its own group. They are calculated by the RLS-19, as means over 16 hours by day and 8 at night.

Point, line or area sources can stand in for the roads. They are propagated by ISO 9613-2, which gives levels that can be several decibels lower than those of the RLS-19.</source>
      <translation>Prüft die drei Bedingungen, unter denen die Geräusche des An- und Abfahrtverkehrs einer Anlage auf öffentlichen Straßen zu vermindern sind: Er erhöht die Verkehrsgeräusche um mindestens 3 dB, er hat sich nicht mit dem übrigen Verkehr vermischt, und der Immissionsgrenzwert der 16. BImSchV wird überschritten.

Geben Sie die öffentlichen Straßen an, den Anlagenverkehr als Objekte einer eigenen Gruppe. Sie werden nach den RLS-19 berechnet, gemittelt über 16 Stunden tags und 8 Stunden nachts.

Punkt-, Linien- oder Flächenquellen können die Straßen ersetzen. Ihre Ausbreitung wird nach ISO 9613-2 berechnet; die Pegel können dann um mehrere Dezibel unter denen der RLS-19 liegen.</translation>
    </message>
    <message>
      <source>Tests whether a type of business conforms to the zoning, by the Umweltbundesamt's report M-154 and the planning values of ÖNORM S 5021-1:1998.

Emission test: a plot's sound power per m² is at most the planning value of its own category. The power comes from lw_day and lw_night, from the business type, or from the sources that lie on the plot.

Immission test: each plot radiates its whole power from within a 4 m strip, 4 m high and unscreened. Without receivers, they are placed on the boundaries of the plots that are zoned quieter.

Most catalogue entries have no night value. Such a plot stays open until you fill lw_night or set operates to day.</source>
      <translation>Prüft, ob ein Betriebstyp der Flächenwidmung entspricht, nach dem Bericht M-154 des Umweltbundesamts und den Planungsrichtwerten der ÖNORM S 5021-1:1998.

Emissionsprüfung: Der flächenbezogene Schallleistungspegel einer Fläche liegt nicht über dem Planungsrichtwert ihrer eigenen Kategorie. Er stammt aus lw_day und lw_night, aus dem Betriebstyp oder aus den Quellen auf der Fläche.

Immissionsprüfung: Jede Fläche strahlt ihre gesamte Schallleistung innerhalb eines Randstreifens von 4 m ab, in 4 m Höhe und ohne Abschirmung. Sind keine Immissionsorte angegeben, werden sie auf die Grenzen der ruhiger gewidmeten Flächen gesetzt.

Die meisten Katalogeinträge haben keinen Nachtwert. Eine solche Fläche bleibt offen, bis Sie lw_night ausfüllen oder operates auf „Nur tags“ (day) setzen.</translation>
    </message>
    <message>
      <source>That file is temporary. To keep the layout, export to a folder of yours.</source>
      <translation>Diese Datei ist temporär. Um das Layout zu behalten, exportieren Sie in einen eigenen Ordner.</translation>
    </message>
    <message>
      <source>That of the divergence and the air absorption.</source>
      <translation>Der Abstand für die geometrische Ausbreitung und die Luftabsorption.</translation>
    </message>
    <message>
      <source>The 16. BImSchV has no limit for this. Enter the most similar area type.</source>
      <translation>Die 16. BImSchV hat dafür keinen Grenzwert. Tragen Sie die ähnlichste Gebietsart ein.</translation>
    </message>
    <message>
      <source>The 18. BImSchV has only one adjustment: -3 dB for the impulses of an old ground.</source>
      <translation>Die 18. BImSchV kennt nur einen Anpassungswert: -3 dB für die Impulse einer Altanlage.</translation>
    </message>
    <message>
      <source>The ALKIS code, or OpenStreetMap's building tag.</source>
      <translation>Der ALKIS-Schlüssel oder das Tag building aus OpenStreetMap.</translation>
    </message>
    <message>
      <source>The Austrian rules do not use it. For impulses, fill in l_aimax or ki.</source>
      <translation>Die österreichischen Regeln verwenden diesen Wert nicht. Füllen Sie für Impulse l_aimax oder ki aus.</translation>
    </message>
    <message>
      <source>The C-level is more than 20 dB over the A-level in {names}, so low frequencies remain to be examined.</source>
      <translation>Der C-Pegel liegt in {names} mehr als 20 dB über dem A-Pegel; die tieffrequenten Geräusche sind daher noch zu untersuchen.</translation>
    </message>
    <message>
      <source>The C-level is {difference} dB over the A-level. The low frequencies need a test by DIN 45680.</source>
      <translation>Der C-Pegel liegt {difference} dB über dem A-Pegel. Die tieffrequenten Geräusche sind nach DIN 45680 zu prüfen.</translation>
    </message>
    <message>
      <source>The C-weighted level is more than 20 dB over the A-weighted level at these receivers: {names}. Have low-frequency noise examined indoors (TA Lärm 7.3).</source>
      <translation>Der C-bewertete Pegel liegt an diesen Immissionsorten mehr als 20 dB über dem A-bewerteten: {names}. Lassen Sie tieffrequente Geräusche in den Räumen untersuchen (Nr. 7.3 TA Lärm).</translation>
    </message>
    <message>
      <source>The CAD layers with spot heights and contours, separated by semicolons. A star stands for any text.</source>
      <translation>Die CAD-Layer mit Höhenpunkten und Höhenlinien, durch Semikolons getrennt. Ein Stern steht für beliebigen Text.</translation>
    </message>
    <message>
      <source>The CAD layers with the outlines of buildings, separated by semicolons, each with a height if you know it: Halle=9; Wohnhaus*. The star stands for any text.</source>
      <translation>Die CAD-Layer mit den Gebäudeumrissen, durch Semikolons getrennt, jeweils mit der Höhe, falls bekannt: Halle=9; Wohnhaus*. Der Stern steht für beliebigen Text.</translation>
    </message>
    <message>
      <source>The CRS of the terrain “{layer}” cannot be transformed to {crs}. Assign the right CRS.</source>
      <translation>Das KBS des Geländes „{layer}“ lässt sich nicht nach {crs} transformieren. Weisen Sie das richtige KBS zu.</translation>
    </message>
    <message>
      <source>The Dask cluster at {address} has stopped working. Check its logs, then run again to resume.</source>
      <translation>Der Dask-Cluster unter {address} arbeitet nicht mehr. Prüfen Sie seine Protokolle und starten Sie die Berechnung erneut, um sie fortzusetzen.</translation>
    </message>
    <message>
      <source>The Dask cluster at {address} lacks the Noise Planner engine or has another version of it. Install the engine of this plugin's version with pip for the scheduler and every worker, and restart them.</source>
      <translation>Dem Dask-Cluster unter {address} fehlt der Rechenkern von Noise Planner oder er hat eine andere Version. Installieren Sie den Rechenkern dieser Version mit pip für den Scheduler und jeden Worker und starten Sie diese neu.</translation>
    </message>
    <message>
      <source>The Dask scheduler at {address} has no workers. Start at least one, then run again.</source>
      <translation>Der Dask-Scheduler unter {address} hat keine Worker. Starten Sie mindestens einen und wiederholen Sie die Berechnung.</translation>
    </message>
    <message>
      <source>The Parkplatzlärmstudie {mark} gives the distances from a car park at which doors and engines keep the limit for peaks at night. They take no screening into account.</source>
      <translation>Die Parkplatzlärmstudie {mark} nennt die Abstände von einem Parkplatz, bei denen Türen und Motoren nachts den zulässigen Spitzenpegel einhalten. Abschirmungen sind darin nicht berücksichtigt.</translation>
    </message>
    <message>
      <source>The RLS-19 and Schall 03 put the receiver at the façade, as high as the storey's ceiling. The distance from the façade is then not used.</source>
      <translation>Die RLS-19 und die Schall 03 legen den Immissionsort an die Fassade, in Höhe der Geschossdecke. Der Abstand von der Fassade wird dann nicht verwendet.</translation>
    </message>
    <message>
      <source>The RLS-19 puts the sources 0.5 m above the road. Here they are this high above the ground.</source>
      <translation>Die RLS-19 setzen die Quellen 0,5 m über der Fahrbahn an. Hier liegen sie in dieser Höhe über Gelände.</translation>
    </message>
    <message>
      <source>The absorption (alpha) is filled and wins. Empty it if the facing is to count.</source>
      <translation>Der Absorptionsgrad (alpha) ist ausgefüllt und geht vor. Leeren Sie ihn, wenn die Oberfläche zählen soll.</translation>
    </message>
    <message>
      <source>The additional contingent of DIN 45691, annex A.</source>
      <translation>Das Zusatzkontingent nach DIN 45691, Anhang A.</translation>
    </message>
    <message>
      <source>The additions of neighbouring plans need those plans' plots. Give both.</source>
      <translation>Die Zusatzkontingente benachbarter Pläne brauchen deren Teilflächen. Geben Sie beides an.</translation>
    </message>
    <message>
      <source>The additions of these receivers of neighbouring plans count at none of your receivers: {names}. If one stands for a home that you protect, put a receiver on it; an addition reaches at most {distance} m.</source>
      <translation>Die Zusatzkontingente dieser Immissionsorte benachbarter Pläne zählen an keinem Ihrer Immissionsorte: {names}. Steht einer für ein Wohnhaus, das Sie schützen, setzen Sie einen Immissionsort darauf; ein Zusatzkontingent reicht höchstens {distance} m weit.</translation>
    </message>
    <message>
      <source>The adjustment for impulses needs l_aimax and l_afmax. Fill in both, or ki.</source>
      <translation>Der Anpassungswert für Impulse braucht l_aimax und l_afmax. Füllen Sie beide aus oder ki.</translation>
    </message>
    <message>
      <source>The aisles of “{name}” must be at least as quiet as this surface: {surface}.</source>
      <translation>Die Fahrgassen von „{name}“ müssen mindestens so leise sein wie diese Oberfläche: {surface}.</translation>
    </message>
    <message>
      <source>The alternatives that it belongs to, separated by semicolons. Empty: part of every variant.</source>
      <translation>Die Alternativen, zu denen die Quelle gehört, durch Semikolons getrennt. Leer: Teil jeder Variante.</translation>
    </message>
    <message>
      <source>The annex of the 18. BImSchV names VDI 2714, VDI 2720 and RLS-90. ISO 9613-2 is used in their place. Voices that are not amplified get no surcharge for impulses, so leave their ki empty.</source>
      <translation>Der Anhang der 18. BImSchV nennt VDI 2714, VDI 2720 und RLS-90. An ihrer Stelle wird ISO 9613-2 verwendet. Nicht verstärkte Stimmen erhalten keinen Impulszuschlag; lassen Sie ihr ki daher leer.</translation>
    </message>
    <message>
      <source>The archive {file} holds several plans: {names}. Unpack it, and choose one.</source>
      <translation>Das Archiv {file} enthält mehrere Pläne: {names}. Entpacken Sie es, und wählen Sie einen aus.</translation>
    </message>
    <message>
      <source>The archive {file} is nested too deeply. Unpack it first.</source>
      <translation>Das Archiv {file} ist zu tief verschachtelt. Entpacken Sie es zuerst.</translation>
    </message>
    <message>
      <source>The area needed is empty or does not fit its CRS. Draw it again.</source>
      <translation>Das benötigte Gebiet ist leer oder passt nicht zu seinem KBS. Zeichnen Sie es neu.</translation>
    </message>
    <message>
      <source>The areas for sound insulation reach beyond the plan's boundary. Clip them.</source>
      <translation>Die Flächen für den Schallschutz reichen über den Geltungsbereich hinaus. Schneiden Sie sie zu.</translation>
    </message>
    <message>
      <source>The areas of the kind {kind} have different levels. Give them one.</source>
      <translation>Die Flächen der Art {kind} haben verschiedene Pegel. Geben Sie ihnen einen.</translation>
    </message>
    <message>
      <source>The axis of each track of a railway or a tram. Split it wherever one of its fields changes.</source>
      <translation>Die Achse jedes Gleises einer Eisenbahn oder Straßenbahn. Teilen Sie sie überall, wo sich eines ihrer Felder ändert.</translation>
    </message>
    <message>
      <source>The bearing of the directivity's axis, clockwise from grid north.</source>
      <translation>Die Richtung der Hauptachse der Richtwirkung, im Uhrzeigersinn ab Gitternord.</translation>
    </message>
    <message>
      <source>The berm “{name}” raises the ground under it by up to {depth} m. If it is not meant to stand on the berm, move the berm or make it steeper.</source>
      <translation>Der Wall „{name}“ hebt das Gelände darunter um bis zu {depth} m an. Soll das Objekt nicht auf dem Wall stehen, verschieben Sie den Wall oder machen Sie ihn steiler.</translation>
    </message>
    <message>
      <source>The building has no height, and no Z above the ground. Fill in the height, choose the field that holds it, or set a default building height.</source>
      <translation>Das Gebäude hat keine Höhe und keinen Z-Wert über dem Gelände. Tragen Sie die Höhe ein, wählen Sie das Feld, das sie enthält, oder setzen Sie eine Vorgabe für die Gebäudehöhe.</translation>
    </message>
    <message>
      <source>The buildings of all variants count as standing, so façades that one of them covers get no receivers. Filter the layer to one variant, and place receivers for each.</source>
      <translation>Die Gebäude aller Varianten gelten als vorhanden; Fassaden, die eines davon verdeckt, erhalten also keine Immissionsorte. Filtern Sie den Layer auf eine Variante und setzen Sie die Immissionsorte für jede einzeln.</translation>
    </message>
    <message>
      <source>The built-over share of a housing area.</source>
      <translation>Der überbaute Anteil einer Bebauungsfläche.</translation>
    </message>
    <message>
      <source>The cache held nothing of use, so the map was calculated afresh.</source>
      <translation>Der Cache enthielt nichts Verwendbares; die Karte wurde neu berechnet.</translation>
    </message>
    <message>
      <source>The cache “{path}” could not be written: {reason}. The map is complete. Choose another folder.</source>
      <translation>Der Cache „{path}“ konnte nicht geschrieben werden: {reason}. Die Karte ist vollständig. Wählen Sie einen anderen Ordner.</translation>
    </message>
    <message>
      <source>The calculation did not finish, or the study has changed meanwhile. No report was written.</source>
      <translation>Die Berechnung wurde nicht beendet, oder die Untersuchung hat sich inzwischen geändert. Es wurde kein Gutachten geschrieben.</translation>
    </message>
    <message>
      <source>The calculation failed</source>
      <translation>Die Berechnung ist fehlgeschlagen</translation>
    </message>
    <message>
      <source>The calculation failed: {reason}</source>
      <translation>Die Berechnung ist fehlgeschlagen: {reason}</translation>
    </message>
    <message>
      <source>The calculation has given warnings. Read them, and then write the report.</source>
      <translation>Die Berechnung hat Warnungen ergeben. Lesen Sie sie, und schreiben Sie dann das Gutachten.</translation>
    </message>
    <message>
      <source>The calculation was cancelled.</source>
      <translation>Die Berechnung wurde abgebrochen.</translation>
    </message>
    <message>
      <source>The calculations were made with Noise Planner {version}. Levels are given to 0.1 dB. Where a verdict depends on a rounded level, that stands beside it; it is rounded from the more exact figure.</source>
      <translation>Gerechnet wurde mit Noise Planner {version}. Pegel sind auf 0,1 dB angegeben. Hängt eine Bewertung vom gerundeten Pegel ab, steht dieser daneben; er ist aus dem genaueren Wert gerundet.</translation>
    </message>
    <message>
      <source>The candidates are cut into segments of at most this length. Each gets a height of its own.</source>
      <translation>Die möglichen Wände werden in Abschnitte von höchstens dieser Länge geteilt. Jeder erhält eine eigene Höhe.</translation>
    </message>
    <message>
      <source>The candidates make more than {count} segments. Take longer ones, or draw fewer lines.</source>
      <translation>Die möglichen Wände ergeben mehr als {count} Abschnitte. Wählen Sie längere, oder zeichnen Sie weniger Linien.</translation>
    </message>
    <message>
      <source>The car parks that are used at night keep the least distances.</source>
      <translation>Die nachts genutzten Parkplätze halten die Mindestabstände ein.</translation>
    </message>
    <message>
      <source>The catalogue folder {folder} does not exist. Choose a folder.</source>
      <translation>Den Katalogordner {folder} gibt es nicht. Wählen Sie einen Ordner.</translation>
    </message>
    <message>
      <source>The catalogue {catalogue} has no entry "{key}". The nearest keys are: {nearest}.</source>
      <translation>Der Katalog {catalogue} hat keinen Eintrag „{key}“. Die ähnlichsten Schlüssel sind: {nearest}.</translation>
    </message>
    <message>
      <source>The catalogue's peak for this event is unconfirmed. Where it decides, enter lw_max.</source>
      <translation>Der Spitzenpegel des Katalogs für diesen Vorgang ist unbestätigt. Wo es auf ihn ankommt, tragen Sie lw_max ein.</translation>
    </message>
    <message>
      <source>The cells start at its north-west corner. Sources and obstacles outside it count too.</source>
      <translation>Die Zellen beginnen an der Nordwestecke. Quellen und Hindernisse außerhalb zählen ebenfalls.</translation>
    </message>
    <message>
      <source>The chart could not be saved.</source>
      <translation>Das Diagramm konnte nicht gespeichert werden.</translation>
    </message>
    <message>
      <source>The cheapest plan costs {cost}. It is proven that none costs less.</source>
      <translation>Der günstigste Plan kostet {cost}. Es ist bewiesen, dass keiner weniger kostet.</translation>
    </message>
    <message>
      <source>The cheapest plan found costs {cost}. It is proven that none costs less than {bound}.</source>
      <translation>Der günstigste gefundene Plan kostet {cost}. Es ist bewiesen, dass keiner weniger als {bound} kostet.</translation>
    </message>
    <message>
      <source>The cheapest, and the next best that do not merely add to a cheaper one.</source>
      <translation>Der günstigste und die nächstbesten, die nicht bloß einen günstigeren ergänzen.</translation>
    </message>
    <message>
      <source>The check has two steps {mark}. The sound power per square metre of each plot is held against the planning guide value of its own category {values}. Then the level of all plots is held against the values of their neighbours.</source>
      <translation>Die Prüfung hat zwei Schritte {mark}. Die flächenbezogene Schallleistung jeder Fläche wird mit dem Planungsrichtwert ihrer eigenen Kategorie {values} verglichen, danach der Pegel aller Flächen mit den Werten der Nachbarschaft.</translation>
    </message>
    <message>
      <source>The check is not passed.</source>
      <translation>Die Prüfung ist nicht bestanden.</translation>
    </message>
    <message>
      <source>The check is open.</source>
      <translation>Die Prüfung ist offen.</translation>
    </message>
    <message>
      <source>The check is passed.</source>
      <translation>Die Prüfung ist bestanden.</translation>
    </message>
    <message>
      <source>The check needs the traffic of every road by day and at night. Enter it, or 0.</source>
      <translation>Die Prüfung braucht den Verkehr jeder Straße tags und nachts. Geben Sie ihn ein, oder 0.</translation>
    </message>
    <message>
      <source>The chimney has no gas temperature. Enter it in °C.</source>
      <translation>Der Schornstein hat keine Abgastemperatur. Geben Sie sie in °C ein.</translation>
    </message>
    <message>
      <source>The chosen field “{field}” does not exist. Choose one of these: {fields}.</source>
      <translation>Das gewählte Feld „{field}“ gibt es nicht. Wählen Sie eines von diesen: {fields}.</translation>
    </message>
    <message>
      <source>The chosen sources alone</source>
      <translation>Die gewählten Quellen allein</translation>
    </message>
    <message>
      <source>The closed lines lie on several CAD layers: {layers}. Filter the layer by the field “Layer”, or read the DXF file with “Import buildings” and name the CAD layers of the buildings there.</source>
      <translation>Die geschlossenen Linien liegen auf mehreren CAD-Layern: {layers}. Filtern Sie den Layer nach dem Feld „Layer“, oder lesen Sie die DXF-Datei mit „Gebäude importieren“ ein und nennen Sie dort die CAD-Layer der Gebäude.</translation>
    </message>
    <message>
      <source>The columns are read as: {columns}.</source>
      <translation>Die Spalten werden so gelesen: {columns}.</translation>
    </message>
    <message>
      <source>The columns “{one}” and “{other}” both stand for {field}. Rename or delete one.</source>
      <translation>Die Spalten „{one}“ und „{other}“ stehen beide für {field}. Benennen Sie eine um oder löschen Sie sie.</translation>
    </message>
    <message>
      <source>The combined method and rates need the size. Enter the spaces, m² or beds in size.</source>
      <translation>Das zusammengefasste Verfahren und Bewegungshäufigkeiten brauchen die Bezugsgröße. Tragen Sie Stellplätze, m² oder Betten in size ein.</translation>
    </message>
    <message>
      <source>The contingent is missing. Fill in the plan's value, or 0 where it allows no noise. Roads and green space have no contingent and do not belong in the layer.</source>
      <translation>Das Kontingent fehlt. Tragen Sie den Wert des Plans ein, oder 0, wo er keine Geräusche zulässt. Straßen und Grünflächen haben kein Kontingent und gehören nicht in den Layer.</translation>
    </message>
    <message>
      <source>The contingents ({case}) keep every planning value and are proven optimal.</source>
      <translation>Die Kontingente ({case}) halten alle Planwerte ein und sind nachweislich optimal.</translation>
    </message>
    <message>
      <source>The contingents ({case}) keep every planning value, but are unproven: better ones may exist. The exact solver needs SciPy 1.9 or later, which is not installed.</source>
      <translation>Die Kontingente ({case}) halten alle Planwerte ein, sind aber nicht nachweislich optimal: Es kann bessere geben. Die exakte Optimierung braucht SciPy 1.9 oder neuer, das nicht installiert ist.</translation>
    </message>
    <message>
      <source>The contingents ({case}) keep every planning value. The optimum is not proven within the time limit; the objective could be at most {gap} dB higher.</source>
      <translation>Die Kontingente ({case}) halten alle Planwerte ein. Das Optimum ließ sich im Zeitlimit nicht nachweisen; der Zielwert könnte um höchstens {gap} dB höher sein.</translation>
    </message>
    <message>
      <source>The contingents ({case}) keep every planning value. The optimum is not proven; raise the time limit.</source>
      <translation>Die Kontingente ({case}) halten alle Planwerte ein. Das Optimum ist nicht nachgewiesen; erhöhen Sie das Zeitlimit.</translation>
    </message>
    <message>
      <source>The contingents exceed the planning values at: {names}.</source>
      <translation>Die Kontingente überschreiten die Planwerte an: {names}.</translation>
    </message>
    <message>
      <source>The contingents give {level} dB, over the planning value of {limit} dB.</source>
      <translation>Die Kontingente ergeben {level} dB und liegen über dem Planwert von {limit} dB.</translation>
    </message>
    <message>
      <source>The contingents per affected area are written only if you ask for that output.</source>
      <translation>Die Kontingente je betroffenem Gebiet werden nur geschrieben, wenn Sie diese Ausgabe anfordern.</translation>
    </message>
    <message>
      <source>The contingents, with their additions, keep the planning values at the receivers listed.</source>
      <translation>Die Kontingente halten samt Zusatzkontingenten die Planwerte an den aufgeführten Immissionsorten ein.</translation>
    </message>
    <message>
      <source>The coordinate system is not in metres. Choose one such as EPSG:25832.</source>
      <translation>Das Koordinatensystem ist nicht metrisch. Wählen Sie eines wie EPSG:25832.</translation>
    </message>
    <message>
      <source>The coordinates do not fit the layer's CRS {crs}. Assign the CRS in which they were made.</source>
      <translation>Die Koordinaten passen nicht zum KBS {crs} des Layers. Weisen Sie das KBS zu, in dem sie erfasst wurden.</translation>
    </message>
    <message>
      <source>The coordinates do not fit the layer's CRS. Correct the geometry or the CRS.</source>
      <translation>Die Koordinaten passen nicht zum KBS des Layers. Korrigieren Sie die Geometrie oder das KBS.</translation>
    </message>
    <message>
      <source>The coordinates in {file}, such as ({x} | {y}), do not fit {crs}. Choose the CRS in which they were made, and check that east comes before north.</source>
      <translation>Die Koordinaten in {file}, etwa ({x} | {y}), passen nicht zu {crs}. Wählen Sie das KBS, in dem sie erfasst wurden, und prüfen Sie, ob der Rechtswert vor dem Hochwert steht.</translation>
    </message>
    <message>
      <source>The count that you entered.</source>
      <translation>Ihre Eingabe.</translation>
    </message>
    <message>
      <source>The count “{entry}” cannot be read. Write the road and its vehicles a day, as in B 115 = 6500.</source>
      <translation>Die Verkehrsstärke „{entry}“ ist nicht lesbar. Schreiben Sie die Straße und ihre Kfz je Tag, etwa B 115 = 6500.</translation>
    </message>
    <message>
      <source>The credit that the data's licence asks for.</source>
      <translation>Der Quellenvermerk, den die Lizenz der Daten verlangt.</translation>
    </message>
    <message>
      <source>The data do not state these. Check them.</source>
      <translation>Diese stehen nicht in den Daten. Prüfen Sie sie.</translation>
    </message>
    <message>
      <source>The data give no class.</source>
      <translation>Die Daten nennen keine Straßengattung.</translation>
    </message>
    <message>
      <source>The data give no number of lanes.</source>
      <translation>Die Daten nennen keine Zahl der Fahrstreifen.</translation>
    </message>
    <message>
      <source>The data give no speed limit.</source>
      <translation>Die Daten nennen keine Höchstgeschwindigkeit.</translation>
    </message>
    <message>
      <source>The dates are not used, since “Rare event” is off.</source>
      <translation>Die Termine werden nicht verwendet, da „Seltenes Ereignis“ ausgeschaltet ist.</translation>
    </message>
    <message>
      <source>The dates given are few enough for rare events.</source>
      <translation>Die angegebenen Termine genügen den Bedingungen für seltene Ereignisse.</translation>
    </message>
    <message>
      <source>The day has a number, but the hours {hours} lie wholly at night. Correct one of them.</source>
      <translation>Für den Tag ist eine Anzahl angegeben, die Betriebszeit {hours} liegt aber ganz in der Nacht. Korrigieren Sie eine der beiden Angaben.</translation>
    </message>
    <message>
      <source>The day has lorries, but the night's shares are empty. Enter them, or 0.</source>
      <translation>Tags fahren Lkw, die Anteile für die Nacht sind aber leer. Tragen Sie die Anteile oder 0 ein.</translation>
    </message>
    <message>
      <source>The decibels, or the per cent.</source>
      <translation>Die Dezibel oder die Prozent.</translation>
    </message>
    <message>
      <source>The density has an effect only on housing areas.</source>
      <translation>Die Dichte wirkt nur bei Bebauungsflächen.</translation>
    </message>
    <message>
      <source>The deviations with the versions of the software, to hand to an authority.</source>
      <translation>Die Abweichungen mit den Versionen der Software, zur Vorlage bei einer Behörde.</translation>
    </message>
    <message>
      <source>The directivity has no direction. Enter the bearing of its axis.</source>
      <translation>Die Richtwirkung hat keine Richtung. Geben Sie den Azimut ihrer Hauptachse ein.</translation>
    </message>
    <message>
      <source>The disk is full. Free some space, or choose another disk.</source>
      <translation>Der Datenträger ist voll. Geben Sie Speicherplatz frei, oder wählen Sie einen anderen Datenträger.</translation>
    </message>
    <message>
      <source>The drawing {file} has nothing usable on the CAD layer “{name}”. Choose from these: {layers}.</source>
      <translation>Die Zeichnung {file} enthält auf dem CAD-Layer „{name}“ nichts Verwendbares. Wählen Sie aus diesen: {layers}.</translation>
    </message>
    <message>
      <source>The drawing {file} has several usable CAD layers. Name the ones to import: {layers}.</source>
      <translation>Die Zeichnung {file} hat mehrere verwendbare CAD-Layer. Nennen Sie die zu importierenden: {layers}.</translation>
    </message>
    <message>
      <source>The eastings in {file} differ in their zone number. Correct them.</source>
      <translation>Die Rechtswerte in {file} unterscheiden sich in der Zonenkennziffer. Korrigieren Sie sie.</translation>
    </message>
    <message>
      <source>The elevation of {elevation} m was edited, and counts in the place of this height.</source>
      <translation>Die absolute Höhe von {elevation} m wurde geändert und gilt anstelle dieser Höhe.</translation>
    </message>
    <message>
      <source>The elevation {elevation} m is below the ground at {ground} m. Correct it, or give the height above the ground in the field height.</source>
      <translation>Die absolute Höhe {elevation} m liegt unter dem Gelände ({ground} m). Korrigieren Sie sie oder geben Sie im Feld height die Höhe über Gelände an.</translation>
    </message>
    <message>
      <source>The elevations in {layers} lie {offset} m off the terrain, by the ground that their features stand on. They seem to have another height datum, and are shifted onto the terrain. Check any other elevations.</source>
      <translation>Die absoluten Höhen in {layers} weichen um {offset} m vom Gelände ab, gemessen am Boden, auf dem die Objekte stehen. Sie haben offenbar einen anderen Höhenbezug und werden auf das Gelände verschoben. Prüfen Sie alle weiteren absoluten Höhen.</translation>
    </message>
    <message>
      <source>The elevations or Z values in {layers} count from 0, but the terrain lies higher. They are taken as heights above the ground.</source>
      <translation>Die absoluten Höhen oder Z-Werte in {layers} zählen ab 0, das Gelände liegt aber höher. Sie gelten als Höhen über Gelände.</translation>
    </message>
    <message>
      <source>The emission contingents per square metre are {spans}.</source>
      <translation>Die Emissionskontingente je Quadratmeter betragen {spans}.</translation>
    </message>
    <message>
      <source>The emission follows the RLS-19 {mark}. The table gives the power of each road's loudest piece.</source>
      <translation>Die Emission folgt den RLS-19 {mark}. Die Tabelle nennt die Schallleistung des lautesten Abschnitts jeder Straße.</translation>
    </message>
    <message>
      <source>The equivalent absorption area; replaces lining and reverb.</source>
      <translation>Die äquivalente Absorptionsfläche; ersetzt lining und reverb.</translation>
    </message>
    <message>
      <source>The estimate leaves out structure-borne sound and understates bass. Measure if in doubt.</source>
      <translation>Die Abschätzung lässt Körperschall außer Acht und unterschätzt Bässe. Messen Sie im Zweifel.</translation>
    </message>
    <message>
      <source>The estimate needs r_w, partition and volume. Fill them in.</source>
      <translation>Die Abschätzung braucht r_w, partition und volume. Füllen Sie sie aus.</translation>
    </message>
    <message>
      <source>The events are not rare, so the usual limits are used.</source>
      <translation>Die Ereignisse sind nicht selten; es gelten daher die üblichen Richtwerte.</translation>
    </message>
    <message>
      <source>The events are too frequent to be rare, so the usual limit holds</source>
      <translation>Die Ereignisse sind nicht selten, daher gilt der übliche Richtwert</translation>
    </message>
    <message>
      <source>The events or minutes of these sources are spread evenly over periods that are rated apart: {names}. If they can gather in one, such as the evening, give each period a feature of its own.</source>
      <translation>Die Vorgänge oder Minuten dieser Quellen sind gleichmäßig über Zeiträume verteilt, die getrennt beurteilt werden: {names}. Können sie sich in einem häufen, etwa am Abend, legen Sie für jeden Zeitraum ein eigenes Objekt an.</translation>
    </message>
    <message>
      <source>The events or minutes of these sources are spread evenly, so the worst 8 hours of the day get only a share of them: {names}. If they can fall into 8 hours, narrow hours to these.</source>
      <translation>Die Vorgänge oder die Einwirkzeit dieser Quellen werden gleichmäßig verteilt; auf die ungünstigsten 8 Stunden des Tages entfällt daher nur ein Teil: {names}. Können sie in 8 Stunden fallen, grenzen Sie hours auf diese ein.</translation>
    </message>
    <message>
      <source>The example could not be opened</source>
      <translation>Das Beispiel konnte nicht geöffnet werden</translation>
    </message>
    <message>
      <source>The existing level is not raised (ÖAL 3)</source>
      <translation>Der bestehende Pegel wird nicht angehoben (ÖAL 3)</translation>
    </message>
    <message>
      <source>The expected levels are those of ISO/TR 17534-3:2015, with the corrections of 2020 for T09 and T19.</source>
      <translation>Die Sollwerte sind die der ISO/TR 17534-3:2015, mit den Korrekturen von 2020 für T09 und T19.</translation>
    </message>
    <message>
      <source>The extent is empty or does not fit its CRS. Draw it anew on the map.</source>
      <translation>Die Ausdehnung ist leer oder passt nicht zu ihrem KBS. Zeichnen Sie sie auf der Karte neu.</translation>
    </message>
    <message>
      <source>The extent is empty or lies outside its coordinate system. Choose it again.</source>
      <translation>Die Ausdehnung ist leer oder liegt außerhalb ihres Koordinatensystems. Wählen Sie sie erneut.</translation>
    </message>
    <message>
      <source>The extent lies far from the plots. Check the extent and its coordinate system.</source>
      <translation>Die Ausdehnung liegt weit von den Teilflächen entfernt. Prüfen Sie die Ausdehnung und ihr Koordinatensystem.</translation>
    </message>
    <message>
      <source>The extent lies {distance} km from the nearest source, and the limit is {limit} km. Check the extent and its coordinate system.</source>
      <translation>Die Ausdehnung liegt {distance} km von der nächsten Quelle entfernt; erlaubt sind {limit} km. Prüfen Sie die Ausdehnung und ihr Koordinatensystem.</translation>
    </message>
    <message>
      <source>The extent or the cell size is not usable. Check both, and the CRS of the extent.</source>
      <translation>Die Ausdehnung oder die Rasterweite ist unbrauchbar. Prüfen Sie beide und das KBS der Ausdehnung.</translation>
    </message>
    <message>
      <source>The extent shows none of the layers. Check the extent and its coordinate system.</source>
      <translation>Die Ausdehnung zeigt keinen der Layer. Prüfen Sie die Ausdehnung und ihr Koordinatensystem.</translation>
    </message>
    <message>
      <source>The feature has no geometry and is left out. Draw it or delete it.</source>
      <translation>Das Objekt hat keine Geometrie und wird ausgelassen. Zeichnen oder löschen Sie es.</translation>
    </message>
    <message>
      <source>The field is empty. Fill it in: {label}.</source>
      <translation>Das Feld ist leer. Füllen Sie es aus: {label}.</translation>
    </message>
    <message>
      <source>The field “{field}” ({label}) is missing. Add it and fill it for every feature.</source>
      <translation>Das Feld „{field}“ ({label}) fehlt. Legen Sie es an und füllen Sie es für jedes Objekt aus.</translation>
    </message>
    <message>
      <source>The field “{field}” is not used, because “{known}” holds for all hours. Draw the line once for each period, with 0 as the other period's count.</source>
      <translation>Das Feld „{field}“ wird nicht verwendet, weil „{known}“ für alle Stunden gilt. Zeichnen Sie die Linie für jeden Zeitraum einmal, mit 0 als Verkehrsmenge des anderen.</translation>
    </message>
    <message>
      <source>The field “{field}” is not used, because “{known}” holds for all hours. Give the source once for each period, with its own hours.</source>
      <translation>Das Feld „{field}“ wird nicht verwendet, weil „{known}“ für alle Stunden gilt. Geben Sie die Quelle für jeden Zeitraum einmal an, mit eigener Betriebszeit (hours).</translation>
    </message>
    <message>
      <source>The field “{field}” is not used. If it is the share of lorries, split it into “{known}” (without a trailer) and “{other}” (with one).</source>
      <translation>Das Feld „{field}“ wird nicht verwendet. Wenn es der Lkw-Anteil ist, teilen Sie ihn auf „{known}“ (ohne Anhänger) und „{other}“ (mit Anhänger) auf.</translation>
    </message>
    <message>
      <source>The field “{field}” is not used. If it stands for “{known}”, convert its unit and rename it.</source>
      <translation>Das Feld „{field}“ wird nicht verwendet. Wenn es für „{known}“ steht, rechnen Sie die Einheit um und benennen Sie es um.</translation>
    </message>
    <message>
      <source>The field “{field}” is not used. If it stands for “{known}”, rename it.</source>
      <translation>Das Feld „{field}“ wird nicht verwendet. Falls es für „{known}“ steht, benennen Sie es um.</translation>
    </message>
    <message>
      <source>The field “{field}” is not used. “Import public roads” turns it into lorries' shares.</source>
      <translation>Das Feld „{field}“ wird nicht verwendet. „Öffentliche Straßen importieren“ macht daraus Lkw-Anteile.</translation>
    </message>
    <message>
      <source>The field “{field}” is not used: each feature radiates its power once. For several like units, draw each one, or add 10 lg of their number to the power.</source>
      <translation>Das Feld „{field}“ wird nicht verwendet: Jedes Objekt strahlt seine Schallleistung einmal ab. Zeichnen Sie mehrere gleiche Geräte einzeln, oder erhöhen Sie die Schallleistung um 10 lg ihrer Anzahl.</translation>
    </message>
    <message>
      <source>The field “{field}” is not used: it belongs to the RLS-90. Fill in traffic and surface.</source>
      <translation>Das Feld „{field}“ wird nicht verwendet: Es gehört zu den RLS-90. Füllen Sie Verkehr und Deckschicht aus.</translation>
    </message>
    <message>
      <source>The field “{field}” is read as “{known}”. Rename it if it means something else.</source>
      <translation>Das Feld „{field}“ wird als „{known}“ gelesen. Benennen Sie es um, wenn es etwas anderes bedeutet.</translation>
    </message>
    <message>
      <source>The fields add_day and add_night are missing. Add them and fill in the plan's additions.</source>
      <translation>Die Felder add_day und add_night fehlen. Legen Sie sie an und tragen Sie die Zusatzkontingente des Plans ein.</translation>
    </message>
    <message>
      <source>The figures for football, tennis and people have not been compared with VDI 3770. Check them; your own catalogue leisure.csv can replace them.</source>
      <translation>Die Werte für Fußball, Tennis und Personen sind nicht mit der VDI 3770 abgeglichen. Prüfen Sie sie; ein eigener Katalog leisure.csv kann sie ersetzen.</translation>
    </message>
    <message>
      <source>The figures of DIN 4109 are known from secondary sources. Its rounding up, and the catalogue's level for outdoor living areas, are unconfirmed. Check them.</source>
      <translation>Die Werte der DIN 4109 stammen aus Sekundärquellen. Das Aufrunden und der Katalogwert für Außenwohnbereiche sind unbestätigt. Prüfen Sie sie.</translation>
    </message>
    <message>
      <source>The figures of these sources were given for this project: {names}.</source>
      <translation>Die Werte dieser Quellen wurden für das Vorhaben vorgegeben: {names}.</translation>
    </message>
    <message>
      <source>The file holds no additions. Any for single receivers (annex A.3) belong in the plan's text.</source>
      <translation>Die Datei enthält keine Zusatzkontingente. Solche für einzelne Immissionsorte (Anhang A.3) gehören in den Text des Plans.</translation>
    </message>
    <message>
      <source>The file or its disk is write-protected. Lift the protection, or choose another place.</source>
      <translation>Die Datei oder ihr Datenträger ist schreibgeschützt. Heben Sie den Schutz auf, oder wählen Sie einen anderen Ort.</translation>
    </message>
    <message>
      <source>The file {file} breaks off in its last line, “{text}”, which is left out. Download it again.</source>
      <translation>Die Datei {file} bricht in ihrer letzten Zeile „{text}“ ab, die ausgelassen wird. Laden Sie sie erneut herunter.</translation>
    </message>
    <message>
      <source>The file {file} cannot be read ({reason}). Download or export it again, with its side files.</source>
      <translation>Die Datei {file} kann nicht gelesen werden ({reason}). Laden Sie sie samt Begleitdateien erneut herunter oder exportieren Sie sie neu.</translation>
    </message>
    <message>
      <source>The file {file} cannot be read: {reason}</source>
      <translation>Die Datei {file} kann nicht gelesen werden: {reason}</translation>
    </message>
    <message>
      <source>The file {file} cannot be unpacked ({reason}). Download or save it again.</source>
      <translation>Die Datei {file} lässt sich nicht entpacken ({reason}). Laden Sie sie erneut herunter oder speichern Sie sie neu.</translation>
    </message>
    <message>
      <source>The file {file} does not exist. Choose another.</source>
      <translation>Die Datei {file} gibt es nicht. Wählen Sie eine andere.</translation>
    </message>
    <message>
      <source>The file {file} gives the point ({x} | {y}) more than one elevation. Use a file that holds the bare earth alone.</source>
      <translation>Die Datei {file} gibt dem Punkt ({x} | {y}) mehr als eine Höhe. Verwenden Sie eine Datei, die nur das Gelände enthält.</translation>
    </message>
    <message>
      <source>The file {file} has a DOCTYPE with entity declarations or a link to them, which is refused for safety. Export the file again without a DOCTYPE.</source>
      <translation>Die Datei {file} hat einen DOCTYPE mit Entitätsdeklarationen oder einem Verweis darauf und wird aus Sicherheitsgründen abgelehnt. Exportieren Sie die Datei ohne DOCTYPE erneut.</translation>
    </message>
    <message>
      <source>The file {file} has further text after its data, which is not read. Check that nothing is missing.</source>
      <translation>Die Datei {file} enthält nach ihren Daten weiteren Text, der nicht gelesen wird. Prüfen Sie, ob etwas fehlt.</translation>
    </message>
    <message>
      <source>The file {file} has more than {limit} points in the area. Choose a smaller extent.</source>
      <translation>Die Datei {file} hat im Gebiet mehr als {limit} Punkte. Wählen Sie eine kleinere Ausdehnung.</translation>
    </message>
    <message>
      <source>The file {file} has no filled sheet “{sheet}”. Its filled sheets are: {sheets}.</source>
      <translation>Die Datei {file} hat kein ausgefülltes Tabellenblatt „{sheet}“. Ausgefüllt sind: {sheets}.</translation>
    </message>
    <message>
      <source>The file {file} has no points or lines with elevations. Give them Z values, or a field “elevation”.</source>
      <translation>Die Datei {file} enthält keine Punkte oder Linien mit Höhen. Geben Sie ihnen Z-Werte oder ein Feld „elevation“.</translation>
    </message>
    <message>
      <source>The file {file} has several layers with elevations: {layers}. Export the terrain's alone.</source>
      <translation>Die Datei {file} hat mehrere Layer mit Höhen: {layers}. Exportieren Sie nur den des Geländes.</translation>
    </message>
    <message>
      <source>The file {file} holds no buildings.</source>
      <translation>Die Datei {file} enthält keine Gebäude.</translation>
    </message>
    <message>
      <source>The file {file} holds several rasters. Export the elevations alone, as a GeoTIFF.</source>
      <translation>Die Datei {file} enthält mehrere Raster. Exportieren Sie nur die Höhen, als GeoTIFF.</translation>
    </message>
    <message>
      <source>The file {file} is GeoJSON. Give its footprints heights with “Heights from storeys”.</source>
      <translation>Die Datei {file} ist GeoJSON. Geben Sie ihren Grundrissen mit „Höhen aus Geschosszahlen“ eine Höhe.</translation>
    </message>
    <message>
      <source>The file {file} is a picture. Choose a file of elevations.</source>
      <translation>Die Datei {file} ist ein Bild. Wählen Sie eine Datei mit Höhen.</translation>
    </message>
    <message>
      <source>The file {file} is a result of Noise Planner and is left out. To use it as a tile, choose it as a file.</source>
      <translation>Die Datei {file} ist ein Ergebnis von Noise Planner und wird ausgelassen. Um sie als Kachel zu verwenden, wählen Sie sie als Datei aus.</translation>
    </message>
    <message>
      <source>The file {file} is in the old Excel format. Save it as .xlsx.</source>
      <translation>Die Datei {file} hat das alte Excel-Format. Speichern Sie sie als .xlsx.</translation>
    </message>
    <message>
      <source>The file {file} is no list of east, north and elevation, and is left out.</source>
      <translation>Die Datei {file} ist keine Liste von Rechtswert, Hochwert und Höhe und wird ausgelassen.</translation>
    </message>
    <message>
      <source>The file {file} is not a readable spreadsheet. Save it again as .xlsx or .ods.</source>
      <translation>Die Datei {file} ist keine lesbare Arbeitsmappe. Speichern Sie sie erneut als .xlsx oder .ods.</translation>
    </message>
    <message>
      <source>The file {file} is not a text table. Save it as CSV UTF-8.</source>
      <translation>Die Datei {file} ist keine Texttabelle. Speichern Sie sie als CSV UTF-8.</translation>
    </message>
    <message>
      <source>The file {file} is not in metres. Export it in UTM.</source>
      <translation>Die Datei {file} hat keine Koordinaten in Metern. Exportieren Sie sie in UTM.</translation>
    </message>
    <message>
      <source>The file {file} is not read as a terrain.</source>
      <translation>Die Datei {file} wird nicht als Gelände gelesen.</translation>
    </message>
    <message>
      <source>The file {file} is not read. If it is a catalogue, save it as {name}.csv.</source>
      <translation>Die Datei {file} wird nicht gelesen. Wenn sie ein Katalog ist, speichern Sie sie als {name}.csv.</translation>
    </message>
    <message>
      <source>The file {file} is not valid CityJSON ({reason}). Download or export it again.</source>
      <translation>Die Datei {file} ist kein gültiges CityJSON ({reason}). Laden Sie sie erneut herunter, oder exportieren Sie sie erneut.</translation>
    </message>
    <message>
      <source>The file {file} is not well-formed XML ({reason}). Download or export it again.</source>
      <translation>Die Datei {file} ist kein wohlgeformtes XML ({reason}). Laden Sie sie erneut herunter oder exportieren Sie sie neu.</translation>
    </message>
    <message>
      <source>The file {file} names no known CRS. Choose the CRS of its coordinates, such as ({x} | {y}).</source>
      <translation>Die Datei {file} nennt kein bekanntes KBS. Wählen Sie das KBS ihrer Koordinaten, etwa ({x} | {y}).</translation>
    </message>
    <message>
      <source>The file {file} nests its elements more than {limit} deep. Export the file again.</source>
      <translation>Die Elemente der Datei {file} sind mehr als {limit} Ebenen tief verschachtelt. Exportieren Sie die Datei erneut.</translation>
    </message>
    <message>
      <source>The file “{name}” has changed or is missing.</source>
      <translation>Die Datei „{name}“ wurde geändert oder fehlt.</translation>
    </message>
    <message>
      <source>The file “{name}” has {size} MB; the limit is {limit} MB. Split it into smaller files.</source>
      <translation>Die Datei „{name}“ ist {size} MB groß; erlaubt sind {limit} MB. Teilen Sie sie in kleinere Dateien.</translation>
    </message>
    <message>
      <source>The files hold no buildings: {files}. Choose a 3D model, a cadastre or a site plan.</source>
      <translation>Die Dateien enthalten keine Gebäude: {files}. Wählen Sie ein 3D-Modell, einen Katasterauszug oder einen Lageplan.</translation>
    </message>
    <message>
      <source>The files {files} are both the catalogue {catalogue}. Keep one of them in the folder.</source>
      <translation>Die Dateien {files} sind beide der Katalog {catalogue}. Lassen Sie nur eine davon im Ordner.</translation>
    </message>
    <message>
      <source>The final check found the planning value exceeded at {receivers}, so no result is given. Choose another reference point, and report this as a fault of the plugin.</source>
      <translation>Die Schlussprüfung ergab eine Überschreitung des Planwerts an {receivers}; deshalb wird kein Ergebnis ausgegeben. Wählen Sie einen anderen Bezugspunkt und melden Sie dies als Fehler der Erweiterung.</translation>
    </message>
    <message>
      <source>The finished tiles are kept in “{path}”. To resume, run again with the same output file.</source>
      <translation>Die fertigen Kacheln bleiben in „{path}“. Zum Fortsetzen starten Sie die Berechnung mit derselben Ausgabedatei erneut.</translation>
    </message>
    <message>
      <source>The folder of catalogues “{path}” does not exist. Choose another.</source>
      <translation>Den Katalogordner „{path}“ gibt es nicht. Wählen Sie einen anderen.</translation>
    </message>
    <message>
      <source>The folder of catalogues “{path}” holds none. They have names such as {names}.</source>
      <translation>Der Katalogordner „{path}“ enthält keinen Katalog. Kataloge haben Namen wie {names}.</translation>
    </message>
    <message>
      <source>The following standard deviations come from those given for the sound powers and the propagation, by the usual propagation of independent errors. The verdicts do not use them.</source>
      <translation>Die folgenden Standardabweichungen ergeben sich nach der üblichen Fortpflanzung unabhängiger Fehler aus denen, die für die Schallleistungen und die Ausbreitung angegeben sind. In die Bewertungen gehen sie nicht ein.</translation>
    </message>
    <message>
      <source>The gate “{name}” must insulate by at least {level} dB, and is to be kept closed except {when}.</source>
      <translation>Das Tor „{name}“ muss ein bewertetes Schalldämm-Maß von mindestens {level} dB haben und darf nur {when} offen stehen.</translation>
    </message>
    <message>
      <source>The general method works in octaves with ground factors; the alternative one assumes porous ground.</source>
      <translation>Das allgemeine Verfahren rechnet in Oktaven mit Bodenfaktoren; das alternative setzt porösen Boden voraus.</translation>
    </message>
    <message>
      <source>The geometry type is {found}, but lines are needed. Choose a line layer.</source>
      <translation>Der Geometrietyp ist {found}, gebraucht werden aber Linien. Wählen Sie einen Linienlayer.</translation>
    </message>
    <message>
      <source>The geometry type is {found}, but points are needed. Choose a point layer.</source>
      <translation>Der Geometrietyp ist {found}, gebraucht werden aber Punkte. Wählen Sie einen Punktlayer.</translation>
    </message>
    <message>
      <source>The geometry type is {found}, but polygons are needed. Choose a polygon layer.</source>
      <translation>Der Geometrietyp ist {found}, gebraucht werden aber Polygone. Wählen Sie einen Polygonlayer.</translation>
    </message>
    <message>
      <source>The geometry type is {found}. Choose a layer of points, lines or polygons.</source>
      <translation>Der Geometrietyp ist {found}. Wählen Sie einen Layer mit Punkten, Linien oder Polygonen.</translation>
    </message>
    <message>
      <source>The given contingents ({case}) keep every planning value.</source>
      <translation>Die vorgegebenen Kontingente ({case}) halten alle Planwerte ein.</translation>
    </message>
    <message>
      <source>The gradients are in per cent and look too small. Write 8 for 8 %.</source>
      <translation>Die Längsneigungen sind in Prozent anzugeben und wirken zu klein. Schreiben Sie 8 für 8 %.</translation>
    </message>
    <message>
      <source>The grid would have {count} cells over {width} m by {height} m; the limit is {limit}. Use a cell size of {size} m or a smaller extent, and check the CRS of the extent.</source>
      <translation>Das Raster hätte {count} Zellen auf {width} m × {height} m; erlaubt sind {limit}. Wählen Sie eine Rasterweite von {size} m oder eine kleinere Ausdehnung und prüfen Sie das KBS der Ausdehnung.</translation>
    </message>
    <message>
      <source>The grid “{layer}” has no CRS. Assign its CRS.</source>
      <translation>Das Raster „{layer}“ hat kein KBS. Weisen Sie sein KBS zu.</translation>
    </message>
    <message>
      <source>The grid “{layer}” has no band “{band}”. Choose one of these: {bands}.</source>
      <translation>Das Raster „{layer}“ hat keinen Kanal „{band}“. Wählen Sie einen von diesen: {bands}.</translation>
    </message>
    <message>
      <source>The grid “{layer}” has {count} cells, and the limit is {limit}. Clip it to the area you need.</source>
      <translation>Das Raster „{layer}“ hat {count} Zellen; erlaubt sind {limit}. Schneiden Sie es auf das benötigte Gebiet zu.</translation>
    </message>
    <message>
      <source>The grid “{layer}” holds differences. Choose one of levels.</source>
      <translation>Das Raster „{layer}“ enthält Differenzen. Wählen Sie eines mit Pegeln.</translation>
    </message>
    <message>
      <source>The grid “{layer}” holds {value}, which is no sound level. Choose a noise map, or declare that value as NoData in the file.</source>
      <translation>Das Raster „{layer}“ enthält {value}, was kein Schallpegel ist. Wählen Sie eine Lärmkarte oder legen Sie diesen Wert in der Datei als Leerwert (NoData) fest.</translation>
    </message>
    <message>
      <source>The grid “{layer}” is no file. Export it as a GeoTIFF.</source>
      <translation>Das Raster „{layer}“ ist keine Datei. Exportieren Sie es als GeoTIFF.</translation>
    </message>
    <message>
      <source>The grid “{layer}” lacks the bands lr_day and lr_night. Choose a result of “Noise map”.</source>
      <translation>Dem Raster „{layer}“ fehlen die Kanäle lr_day und lr_night. Wählen Sie ein Ergebnis von „Lärmkarte“.</translation>
    </message>
    <message>
      <source>The grid “{layer}” lacks the bands {bands}. Choose a map that has them.</source>
      <translation>Dem Raster „{layer}“ fehlen die Kanäle {bands}. Wählen Sie eine Karte, die sie hat.</translation>
    </message>
    <message>
      <source>The grid's coordinates do not fit its CRS. Assign the CRS in which it was made.</source>
      <translation>Die Koordinaten des Rasters passen nicht zu seinem KBS. Weisen Sie das KBS zu, in dem es erstellt wurde.</translation>
    </message>
    <message>
      <source>The grids have no cell with a level in common. Choose grids of the same area.</source>
      <translation>Die Raster haben keine gemeinsame Zelle mit einem Pegel. Wählen Sie Raster desselben Gebiets.</translation>
    </message>
    <message>
      <source>The grids mix traffic noise and commercial noise, which are rated apart. No limit fits both.</source>
      <translation>Die Raster mischen Verkehrslärm und Gewerbelärm, die getrennt beurteilt werden. Kein Richtwert passt zu beiden.</translation>
    </message>
    <message>
      <source>The grids were calculated with different values of {parameter} ({values}).</source>
      <translation>Die Raster wurden mit verschiedenen Werten für {parameter} berechnet ({values}).</translation>
    </message>
    <message>
      <source>The grids' bands do not match ({bands}). Name the one band to use.</source>
      <translation>Die Kanäle der Raster passen nicht zusammen ({bands}). Nennen Sie den einen Kanal, der verwendet werden soll.</translation>
    </message>
    <message>
      <source>The ground does not matter for a level measured round a machine.</source>
      <translation>Für einen rund um eine Maschine gemessenen Pegel spielt der Boden keine Rolle.</translation>
    </message>
    <message>
      <source>The ground effect needs the height above the ground. Fill in height.</source>
      <translation>Die Bodendämpfung braucht die Höhe über Gelände. Füllen Sie height aus.</translation>
    </message>
    <message>
      <source>The ground falls more steeply than its slope, which never meets it. Check slope.</source>
      <translation>Das Gelände fällt steiler als die Böschung, die es deshalb nie erreicht. Prüfen Sie slope.</translation>
    </message>
    <message>
      <source>The ground is taken to be level.</source>
      <translation>Das Gelände wird als eben angenommen.</translation>
    </message>
    <message>
      <source>The ground lies at {ground} m, so no hall is left. Enter the elevation of its roof.</source>
      <translation>Das Gelände liegt auf {ground} m, sodass von der Halle nichts bleibt. Tragen Sie die absolute Höhe ihres Dachs ein.</translation>
    </message>
    <message>
      <source>The ground that the project occupies. Several polygons count as one project.</source>
      <translation>Die Fläche, die das Vorhaben einnimmt. Mehrere Polygone gelten als ein Vorhaben.</translation>
    </message>
    <message>
      <source>The hall has no height. Fill it in; an elevation counts only with a terrain.</source>
      <translation>Die Halle hat keine Höhe. Tragen Sie sie ein; eine absolute Höhe zählt nur mit einem Gelände.</translation>
    </message>
    <message>
      <source>The hall is silent for some of this time, so nothing comes out. Keep within the hall's times, or make a fan that runs by itself a point source.</source>
      <translation>Die Halle ist in einem Teil dieser Zeit still, sodass nichts nach außen dringt. Bleiben Sie innerhalb der Zeiten der Halle oder legen Sie einen Lüfter, der für sich läuft, als Punktquelle an.</translation>
    </message>
    <message>
      <source>The hall “{hall}” is not among the buildings, so its sources are heard through it and the levels are too high. Add it to the buildings.</source>
      <translation>Die Halle „{hall}“ fehlt unter den Gebäuden; ihre Quellen sind daher durch sie hindurch zu hören und die Pegel zu hoch. Nehmen Sie sie in die Gebäude auf.</translation>
    </message>
    <message>
      <source>The hall “{name}” belongs to a variant, but as a building it screens in every variant. If it is only planned, enter its variant in the building's field variant too. Add that text field if it is missing.</source>
      <translation>Die Halle „{name}“ gehört zu einer Variante, schirmt als Gebäude aber in jeder Variante ab. Ist sie nur geplant, tragen Sie ihre Variante auch im Feld variant des Gebäudes ein. Legen Sie dieses Textfeld an, falls es fehlt.</translation>
    </message>
    <message>
      <source>The halls' gates and windows are to be kept closed during operation.</source>
      <translation>Tore und Fenster der Hallen sind während des Betriebs geschlossen zu halten.</translation>
    </message>
    <message>
      <source>The halls' parts must have at least these weighted insulations: {figures}.</source>
      <translation>Die Außenbauteile der Hallen müssen mindestens diese bewerteten Schalldämm-Maße haben: {figures}.</translation>
    </message>
    <message>
      <source>The halls' terrain “{path}” is missing. Give it again in “Update sources from activities”.</source>
      <translation>Das Gelände der Hallen „{path}“ fehlt. Geben Sie es in „Quellen aus Betriebsvorgängen aktualisieren“ erneut an.</translation>
    </message>
    <message>
      <source>The heading “{heading}” looks like the field {field}, but has a unit or a remark that is not understood. Convert the values and rename the column, or assign it under “Other column names”.</source>
      <translation>Die Überschrift „{heading}“ sieht nach dem Feld {field} aus, enthält aber eine Einheit oder einen Zusatz, der nicht verstanden wird. Rechnen Sie die Werte um und benennen Sie die Spalte um, oder ordnen Sie sie unter „Andere Spaltennamen“ zu.</translation>
    </message>
    <message>
      <source>The heavy traffic, split as in the defaults of the road's class.</source>
      <translation>Der Schwerverkehr, aufgeteilt wie in den Standardwerten der Straßengattung.</translation>
    </message>
    <message>
      <source>The height of this neighbour cannot be read, so it covers no façade. Correct it.</source>
      <translation>Die Höhe dieses Nachbargebäudes ist nicht lesbar, daher verdeckt es keine Fassade. Korrigieren Sie sie.</translation>
    </message>
    <message>
      <source>The height “{text}” of the CAD layer {name}: {reason}</source>
      <translation>Die Höhe „{text}“ des CAD-Layers {name}: {reason}</translation>
    </message>
    <message>
      <source>The higher of day and night.</source>
      <translation>Der höhere Wert von Tag und Nacht.</translation>
    </message>
    <message>
      <source>The highest level at the same place.</source>
      <translation>Der höchste Pegel am selben Ort.</translation>
    </message>
    <message>
      <source>The hourly counts are used, but they make {count} vehicles a day. Check which is right.</source>
      <translation>Es gelten die stündlichen Verkehrsstärken, doch sie ergeben {count} Fahrzeuge am Tag. Prüfen Sie, was stimmt.</translation>
    </message>
    <message>
      <source>The hours {hours} reach into the day (6 to 22 h), which has no number. Fill it in, or enter 0.</source>
      <translation>Die Betriebszeit {hours} reicht in den Tag (6 bis 22 Uhr), für den die Anzahl fehlt. Tragen Sie die Anzahl oder 0 ein.</translation>
    </message>
    <message>
      <source>The hours {hours} reach into the night (22 to 6 h), which has no number. Fill it in, or enter 0.</source>
      <translation>Die Betriebszeit {hours} reicht in die Nacht (22 bis 6 Uhr), für die die Anzahl fehlt. Tragen Sie die Anzahl oder 0 ein.</translation>
    </message>
    <message>
      <source>The immission contingents follow from the emission contingents by DIN 45691:2006-12, with geometrical spreading over the horizontal distance as the only attenuation. Ground, air, terrain and obstacles play no part in them. The limits, prior loads and planning values are those of the receivers' layer.</source>
      <translation>Die Immissionskontingente ergeben sich nach DIN 45691:2006-12 aus den Emissionskontingenten; einzige Dämpfung ist die geometrische Ausbreitung über den horizontalen Abstand. Boden, Luft, Gelände und Hindernisse gehen nicht ein. Richtwerte, Vorbelastungen und Planwerte stammen aus dem Layer der Immissionsorte.</translation>
    </message>
    <message>
      <source>The immission contingents that “Noise contingents” wrote for these plots and sectors.</source>
      <translation>Die Immissionskontingente, die die „Geräuschkontingentierung“ für diese Teilflächen und Sektoren ausgegeben hat.</translation>
    </message>
    <message>
      <source>The immission test fails at these receivers: {names}.</source>
      <translation>Die Immissionsprüfung ist an diesen Immissionsorten nicht bestanden: {names}.</translation>
    </message>
    <message>
      <source>The input has {count} faults:</source>
      <translation>Die Eingabe enthält {count} Fehler:</translation>
    </message>
    <message>
      <source>The insertion loss of a silencer in an opening.</source>
      <translation>Die Einfügungsdämpfung eines Schalldämpfers in einer Öffnung.</translation>
    </message>
    <message>
      <source>The key that joins tracks and trains, such as the line's number.</source>
      <translation>Der Schlüssel, der Gleise und Züge verbindet, etwa die Streckennummer.</translation>
    </message>
    <message>
      <source>The key that the tracks have in their field line. Empty: the number in the file.</source>
      <translation>Der Schlüssel, den die Gleise in ihrem Feld line haben. Leer: die Nummer in der Datei.</translation>
    </message>
    <message>
      <source>The largest step between segments is less than the height step. Raise or empty it.</source>
      <translation>Der größte Höhensprung zwischen Abschnitten ist kleiner als die Höhenstufe. Erhöhen oder leeren Sie ihn.</translation>
    </message>
    <message>
      <source>The last run from a dialog used layers that are no part of the noise model: {layers}. The panel calculates with the model alone, so copy their features into it.</source>
      <translation>Der letzte Lauf aus einem Dialog verwendete Layer, die nicht zum Lärmmodell gehören: {layers}. Das Bedienfeld rechnet nur mit dem Modell; kopieren Sie deren Objekte daher hinein.</translation>
    </message>
    <message>
      <source>The layer has no CRS, and lies near no layer that has one. Assign its CRS in the layer properties.</source>
      <translation>Der Layer hat kein KBS und liegt bei keinem Layer, der eines hat. Weisen Sie sein KBS in den Layereigenschaften zu.</translation>
    </message>
    <message>
      <source>The layer has no CRS. It is taken to be in {crs}, where it lies near the other layers.</source>
      <translation>Der Layer hat kein KBS. Angenommen wird {crs}; darin liegt er bei den anderen Layern.</translation>
    </message>
    <message>
      <source>The layer has no closed lines, but polygons are needed. Choose a polygon layer, or read a DXF file with “Import buildings”.</source>
      <translation>Der Layer hat keine geschlossenen Linien, benötigt werden aber Polygone. Wählen Sie einen Polygonlayer, oder lesen Sie eine DXF-Datei mit „Gebäude importieren“ ein.</translation>
    </message>
    <message>
      <source>The layer has no single geometry type. Convert it to points, lines or polygons.</source>
      <translation>Der Layer hat keinen einheitlichen Geometrietyp. Wandeln Sie ihn in Punkte, Linien oder Polygone um.</translation>
    </message>
    <message>
      <source>The layer has no usable features.</source>
      <translation>Der Layer hat keine verwendbaren Objekte.</translation>
    </message>
    <message>
      <source>The layer lacks this row, which has another kind of geometry. Check that another layer holds it.</source>
      <translation>Dem Layer fehlt diese Zeile, die eine andere Geometrieart hat. Prüfen Sie, ob ein anderer Layer sie enthält.</translation>
    </message>
    <message>
      <source>The layer of your own sectors holds no usable sector.</source>
      <translation>Der Layer Ihrer eigenen Sektoren enthält keinen verwendbaren Sektor.</translation>
    </message>
    <message>
      <source>The layer “{layer}” has unsaved edits. Save them, and try again.</source>
      <translation>Der Layer „{layer}“ hat ungespeicherte Änderungen. Speichern Sie diese, und versuchen Sie es erneut.</translation>
    </message>
    <message>
      <source>The layer “{layer}” is not being edited. Switch editing on.</source>
      <translation>Der Layer „{layer}“ wird nicht bearbeitet. Schalten Sie die Bearbeitung ein.</translation>
    </message>
    <message>
      <source>The layer “{layer}” is the same in every variant, so this edit holds for all of them.</source>
      <translation>Der Layer „{layer}“ ist in jeder Variante gleich; diese Änderung gilt daher für alle.</translation>
    </message>
    <message>
      <source>The layer “{name}” has changed.</source>
      <translation>Der Layer „{name}“ wurde geändert.</translation>
    </message>
    <message>
      <source>The layout “{name}” is in the project. Its layers are in {path}.</source>
      <translation>Das Layout „{name}“ ist im Projekt. Seine Layer liegen in {path}.</translation>
    </message>
    <message>
      <source>The least margin is {margin} dB ({name}, {period}).</source>
      <translation>Der geringste Abstand beträgt {margin} dB ({name}, {period}).</translation>
    </message>
    <message>
      <source>The legal question that the verdict answers.</source>
      <translation>Die Rechtsfrage, die die Bewertung beantwortet.</translation>
    </message>
    <message>
      <source>The legend has no room. Shorten the title block's texts or choose a larger paper.</source>
      <translation>Für die Legende ist kein Platz. Kürzen Sie die Texte des Schriftfelds oder wählen Sie ein größeres Papierformat.</translation>
    </message>
    <message>
      <source>The length of the events of “{source}” is not known, so a gate with open_min counts as open for all that fall into its open_hours.</source>
      <translation>Die Dauer der Ereignisse von „{source}“ ist nicht bekannt. Ein Tor mit open_min gilt daher bei allen als offen, die in seine open_hours fallen.</translation>
    </message>
    <message>
      <source>The level inside is given, so the machines are not used.</source>
      <translation>Der Innenpegel ist angegeben; die Maschinen werden daher nicht verwendet.</translation>
    </message>
    <message>
      <source>The level inside is not known. Fill in room, l_in or lw_mach, or draw machines.</source>
      <translation>Der Innenpegel ist unbekannt. Füllen Sie room, l_in oder lw_mach aus oder zeichnen Sie Maschinen ein.</translation>
    </message>
    <message>
      <source>The level of {level} dB is less than 3 dB over the background of {background} dB. Measure nearer to the source, or leave backgr empty to get an upper bound.</source>
      <translation>Der Pegel von {level} dB liegt weniger als 3 dB über dem Fremdgeräusch von {background} dB. Messen Sie näher an der Quelle oder lassen Sie backgr leer, um eine obere Schranke zu erhalten.</translation>
    </message>
    <message>
      <source>The level that other noise exceeds 95 % of the time. It may mask the plant.</source>
      <translation>Der Pegel, den Fremdgeräusche in 95 % der Zeit überschreiten. Er kann die Anlage verdecken.</translation>
    </message>
    <message>
      <source>The levels contain no safety margin beyond what the sound power levels and running times hold.</source>
      <translation>Die Pegel enthalten keinen Sicherheitszuschlag über das hinaus, was in den Schallleistungspegeln und Einwirkzeiten enthalten ist.</translation>
    </message>
    <message>
      <source>The levels of the immission test as a GeoTIFF, with the bands lr_day and lr_night.</source>
      <translation>Die Pegel der Immissionsprüfung als GeoTIFF mit den Kanälen lr_day und lr_night.</translation>
    </message>
    <message>
      <source>The levels of {feature} are not contingents by DIN 45691 (see its pegelTyp and berechnungsgrundlage) and were left out.</source>
      <translation>Die Pegel von {feature} sind keine Kontingente nach DIN 45691 (siehe pegelTyp und berechnungsgrundlage) und wurden ausgelassen.</translation>
    </message>
    <message>
      <source>The levels “{levels}” cannot be read. Separate numbers by semicolons, such as 55; 60.</source>
      <translation>Die Pegel „{levels}“ sind nicht lesbar. Trennen Sie die Zahlen durch Semikolons, etwa 55; 60.</translation>
    </message>
    <message>
      <source>The limit given for these residential receivers is over that of mixed areas: {names}. An intermediate value should not be (TA Lärm 6.7).</source>
      <translation>Der Richtwert, der für diese Immissionsorte in Wohngebieten angegeben ist, liegt über dem für Mischgebiete: {names}. Ein Zwischenwert soll diesen nicht überschreiten (Nr. 6.7 TA Lärm).</translation>
    </message>
    <message>
      <source>The limit is exceeded at these receivers, but the plant adds less than 3 dB and the excess is at most 5 dB: {names}. If the prior load has risen or is counted for the first time, no later order may be made.</source>
      <translation>An diesen Immissionsorten ist der Richtwert überschritten, doch die Anlage erhöht den Pegel um weniger als 3 dB, und die Überschreitung beträgt höchstens 5 dB: {names}. Ist die Vorbelastung gestiegen oder wird sie erstmals berücksichtigt, darf keine nachträgliche Anordnung ergehen.</translation>
    </message>
    <message>
      <source>The limits for rare events hold on at most {count} days a year.</source>
      <translation>Die Richtwerte für seltene Ereignisse gelten an höchstens {count} Tagen im Jahr.</translation>
    </message>
    <message>
      <source>The line has neither an elevation nor Z values. Fill in its elevation.</source>
      <translation>Die Linie hat weder eine absolute Höhe noch Z-Werte. Tragen Sie ihre absolute Höhe ein.</translation>
    </message>
    <message>
      <source>The line is not closed and is left out. Close it if it is an outline.</source>
      <translation>Die Linie ist nicht geschlossen und wird ausgelassen. Schließen Sie sie, wenn sie ein Umriss ist.</translation>
    </message>
    <message>
      <source>The line of each direction of the roads, with its traffic, its corrections and its power.</source>
      <translation>Die Linie jeder Fahrtrichtung der Straßen, mit Verkehr, Korrekturen und Schallleistung.</translation>
    </message>
    <message>
      <source>The lining's alpha must lie above 0 and not above 1. Correct it in the catalogue.</source>
      <translation>Der Wert alpha der Auskleidung muss über 0 liegen und darf 1 nicht übersteigen. Korrigieren Sie ihn im Katalog.</translation>
    </message>
    <message>
      <source>The list {file} holds no sources. Add a row for each.</source>
      <translation>Die Liste {file} enthält keine Quellen. Fügen Sie für jede eine Zeile hinzu.</translation>
    </message>
    <message>
      <source>The local factor of Cmet. It lowers the rating levels at a distance; 0 assumes downwind at all times.</source>
      <translation>Der örtliche Faktor für Cmet. Er senkt die Beurteilungspegel in größerem Abstand; 0 nimmt ständigen Mitwind an.</translation>
    </message>
    <message>
      <source>The log has a step of {step} s. These columns are read: {names}.</source>
      <translation>Die Aufzeichnung hat eine Schrittweite von {step} s. Gelesen werden diese Spalten: {names}.</translation>
    </message>
    <message>
      <source>The log has no LAFmax, so l_afmax stays empty.</source>
      <translation>Die Aufzeichnung enthält kein LAFmax, daher bleibt l_afmax leer.</translation>
    </message>
    <message>
      <source>The log has no LAeq. It is the mean of the samples, which may miss short events.</source>
      <translation>Die Aufzeichnung enthält kein LAeq. Es wird aus den Momentanwerten gemittelt, denen kurze Ereignisse entgehen können.</translation>
    </message>
    <message>
      <source>The log has no samples of LAF, so l_af95 is taken from the mean levels of its steps. That is too high for a fluctuating noise; use the meter's own LAF95 where it decides.</source>
      <translation>Die Aufzeichnung enthält keine Momentanwerte LAF, daher stammt l_af95 aus den Mittelungspegeln der Schritte. Bei schwankendem Geräusch ist das zu hoch; wo es darauf ankommt, nehmen Sie das LAF95 des Messgeräts.</translation>
    </message>
    <message>
      <source>The log {file} has fewer than two rows with a time of day.</source>
      <translation>Die Aufzeichnung {file} hat weniger als zwei Zeilen mit einer Uhrzeit.</translation>
    </message>
    <message>
      <source>The log {file} has no heading row with a time and LAeq or LAF. Name its columns Time and LAeq.</source>
      <translation>Die Aufzeichnung {file} hat keine Kopfzeile mit einer Uhrzeit und LAeq oder LAF. Nennen Sie die Spalten Zeit und LAeq.</translation>
    </message>
    <message>
      <source>The log {file} has no row with all of its levels.</source>
      <translation>Die Aufzeichnung {file} hat keine Zeile mit allen Pegeln.</translation>
    </message>
    <message>
      <source>The logo “{path}” cannot be read. Choose a PNG or JPEG file.</source>
      <translation>Das Logo „{path}“ lässt sich nicht lesen. Wählen Sie eine PNG- oder JPEG-Datei.</translation>
    </message>
    <message>
      <source>The lorries are taken to drive as fast as the cars. Enter their speed.</source>
      <translation>Die Lkw werden so schnell wie die Pkw angesetzt. Tragen Sie ihre Geschwindigkeit ein.</translation>
    </message>
    <message>
      <source>The lorries' shares are in per cent and look too small. Write 10 for one in ten.</source>
      <translation>Die Lkw-Anteile sind in Prozent anzugeben und wirken zu klein. Schreiben Sie 10 für jedes zehnte Fahrzeug.</translation>
    </message>
    <message>
      <source>The lorries' shares are left to the defaults of the road's class.</source>
      <translation>Für die Lkw-Anteile gelten die Standardwerte der Straßengattung.</translation>
    </message>
    <message>
      <source>The loudest hour, or half hour at night, above the background level</source>
      <translation>Die lauteste Stunde, nachts halbe Stunde, über dem Grundgeräuschpegel</translation>
    </message>
    <message>
      <source>The loudest of the night.</source>
      <translation>Die lauteste der Nacht.</translation>
    </message>
    <message>
      <source>The lowest of all periods.</source>
      <translation>Der niedrigste Wert aller Zeiträume.</translation>
    </message>
    <message>
      <source>The machine lies in no hall. Move it into one, or make it a source of its own.</source>
      <translation>Die Maschine liegt in keiner Halle. Verschieben Sie sie in eine Halle oder machen Sie daraus eine eigene Quelle.</translation>
    </message>
    <message>
      <source>The map has too many cells to follow edits. Give it larger cells or a smaller extent.</source>
      <translation>Die Karte hat zu viele Zellen, um Änderungen zu folgen. Wählen Sie größere Zellen oder eine kleinere Ausdehnung.</translation>
    </message>
    <message>
      <source>The map is written as a GeoTIFF. Let the name {path} end in .tif.</source>
      <translation>Die Karte wird als GeoTIFF geschrieben. Der Name {path} muss auf .tif enden.</translation>
    </message>
    <message>
      <source>The map of this variant is not calculated, or out of date.</source>
      <translation>Die Karte dieser Variante ist nicht berechnet oder veraltet.</translation>
    </message>
    <message>
      <source>The maps are not calculated. Give a folder for them, or store the results.</source>
      <translation>Die Karten werden nicht berechnet. Geben Sie einen Ordner dafür an oder speichern Sie die Ergebnisse.</translation>
    </message>
    <message>
      <source>The maps do not cover all of it, so it may reach into a louder zone.</source>
      <translation>Die Karten decken die Fläche nicht ganz ab; sie kann daher in eine lautere Zone reichen.</translation>
    </message>
    <message>
      <source>The margin holds for</source>
      <translation>Der Abstand gilt für</translation>
    </message>
    <message>
      <source>The mean absorption coefficient; replaces the lining's.</source>
      <translation>Der mittlere Absorptionsgrad; ersetzt den der Auskleidung.</translation>
    </message>
    <message>
      <source>The mean from 6 to 22 h.</source>
      <translation>Das Mittel von 6 bis 22 Uhr.</translation>
    </message>
    <message>
      <source>The mean levels inside the halls are not to exceed these: {figures}.</source>
      <translation>Die Mittelungspegel in den Hallen dürfen diese Werte nicht überschreiten: {figures}.</translation>
    </message>
    <message>
      <source>The mean of the night needs the number in the whole night, but only that in the loudest hour is known. In the activity, enter the whole night's number in n_night and a single night hour in hours, such as 5-6. Or make it a road with the mean an hour in m_night.</source>
      <translation>Das Mittel der Nacht braucht die Anzahl in der ganzen Nacht, bekannt ist aber nur die der lautesten Stunde. Tragen Sie beim Betriebsvorgang die Anzahl der ganzen Nacht in n_night und eine einzelne Nachtstunde in hours ein, etwa 5-6. Oder machen Sie daraus eine Straße mit dem Stundenmittel in m_night.</translation>
    </message>
    <message>
      <source>The mean over the hours of operation between 22 and 6 h.</source>
      <translation>Das Mittel über die Betriebsstunden zwischen 22 und 6 Uhr.</translation>
    </message>
    <message>
      <source>The mean while it runs, without any surcharge.</source>
      <translation>Der Mittelungspegel im Betrieb, ohne Zuschläge.</translation>
    </message>
    <message>
      <source>The mean, with the windows shut.</source>
      <translation>Der Mittelungspegel bei geschlossenen Fenstern.</translation>
    </message>
    <message>
      <source>The means over 13, 3 and 8 hours and the general adjustment (+5 dB for plants, −5 dB for railways) have not been compared with ÖNORM S 5021. The adjustment is added on top of kt and ki. The states have their own rules.</source>
      <translation>Die Mittelung über 13, 3 und 8 Stunden und der generelle Anpassungswert (+5 dB für Anlagen, −5 dB für Schienenverkehr) sind nicht mit der ÖNORM S 5021 abgeglichen. Der Anpassungswert kommt zu kt und ki hinzu. Die Bundesländer haben eigene Regeln.</translation>
    </message>
    <message>
      <source>The measure is for a part of the hall “{name}”. Raise the insulation of that part in a variant.</source>
      <translation>Die Maßnahme gilt für einen Teil der Halle „{name}“. Erhöhen Sie die Schalldämmung dieses Teils in einer Variante.</translation>
    </message>
    <message>
      <source>The measured levels are rated by these rules: {rules}. Each state of operation is a partial time. Its mean level, less the background and the meteorological correction and with the surcharges, is averaged over the rating time. A period without a partial time was not measured and is not rated.</source>
      <translation>Die Messwerte werden nach diesem Regelwerk beurteilt: {rules}. Jeder Betriebszustand ist eine Teilzeit. Sein Mittelungspegel wird um das Fremdgeräusch und die meteorologische Korrektur vermindert, mit den Zuschlägen versehen und über die Beurteilungszeit gemittelt. Ein Zeitraum ohne Teilzeit wurde nicht gemessen und wird nicht beurteilt.</translation>
    </message>
    <message>
      <source>The methods for traffic noise are laid down by ordinance and assume weather that favours propagation. The traffic figures matter little: a quarter more traffic raises the levels by 1 dB, and twice the traffic by 3 dB.</source>
      <translation>Die Verfahren für Verkehrslärm sind durch Verordnung festgelegt und gehen von ausbreitungsgünstigem Wetter aus. Die Verkehrszahlen wirken sich nur wenig aus: Ein Viertel mehr Verkehr erhöht die Pegel um 1 dB, der doppelte Verkehr um 3 dB.</translation>
    </message>
    <message>
      <source>The middle lines of public roads with their traffic, for the RLS-19.</source>
      <translation>Die Achsen öffentlicher Straßen mit ihrem Verkehr, für die RLS-19.</translation>
    </message>
    <message>
      <source>The middle of the crest of an earth bank. Its slopes run down to the ground all round.</source>
      <translation>Die Kronenmitte eines Erdwalls. Seine Böschungen laufen ringsum bis zum Gelände hinab.</translation>
    </message>
    <message>
      <source>The middles of the parts of a hall's shell that differ from its walls and roof.</source>
      <translation>Die Mitten der Außenbauteile einer Halle, die sich von Wänden und Dach unterscheiden.</translation>
    </message>
    <message>
      <source>The minutes are spread evenly over hours that reach into the night, so the loudest night hour gets only a share. Give that hour a row of its own.</source>
      <translation>Die Minuten werden gleichmäßig auf Zeiten verteilt, die in die Nacht reichen; die lauteste Nachtstunde erhält also nur einen Anteil. Geben Sie dieser Stunde eine eigene Zeile.</translation>
    </message>
    <message>
      <source>The minutes of these sources are spread evenly over hours that reach into the night, so the loudest night hour gets only a share of them: {names}. If they can fall into one hour, narrow hours to it.</source>
      <translation>Die Einwirkzeit dieser Quellen wird gleichmäßig auf Betriebszeiten verteilt, die in die Nacht reichen; auf die lauteste Nachtstunde entfällt daher nur ein Teil: {names}. Kann sie in eine Stunde fallen, grenzen Sie hours auf diese ein.</translation>
    </message>
    <message>
      <source>The minutes of these sources are spread evenly, so the worst half hour of the night gets only a share of them: {names}. If they can fall into one half hour, narrow the night's hours to it, such as 5:00-5:30.</source>
      <translation>Die Einwirkzeit dieser Quellen wird gleichmäßig verteilt; auf die ungünstigste halbe Nachtstunde entfällt daher nur ein Teil: {names}. Kann sie in eine halbe Stunde fallen, grenzen Sie hours nachts auf diese ein, etwa 5:00-5:30.</translation>
    </message>
    <message>
      <source>The model does not say whether these walls or berms are the project's: {names}. Fill in planned, so that the proposed conditions name the right ones.</source>
      <translation>Das Modell sagt nicht, ob diese Wände oder Wälle zum Vorhaben gehören: {names}. Füllen Sie planned aus, damit die Auflagenvorschläge die richtigen nennen.</translation>
    </message>
    <message>
      <source>The model has changed since these were calculated: {layers}.</source>
      <translation>Das Modell hat sich geändert, seit diese Layer berechnet wurden: {layers}.</translation>
    </message>
    <message>
      <source>The model has changed since. Calculate again to see whether this still holds.</source>
      <translation>Das Modell wurde seither geändert. Berechnen Sie neu, um zu sehen, ob dies noch zutrifft.</translation>
    </message>
    <message>
      <source>The model is a temporary file. To keep what you draw, write it to a folder of yours.</source>
      <translation>Das Modell ist eine temporäre Datei. Damit Ihre Zeichnung erhalten bleibt, schreiben Sie es in einen eigenen Ordner.</translation>
    </message>
    <message>
      <source>The model's source layers already hold its activities, which would count twice. Leave those out.</source>
      <translation>Die Quellen-Layer des Modells enthalten seine Betriebsvorgänge bereits; sie würden doppelt zählen. Lassen Sie diese weg.</translation>
    </message>
    <message>
      <source>The movements are missing. Choose a kind, or fill in rate_day and rate_night.</source>
      <translation>Die Bewegungen fehlen. Wählen Sie eine Parkplatzart, oder füllen Sie rate_day und rate_night aus.</translation>
    </message>
    <message>
      <source>The municipality has to weigh the excess, and to provide for protection.</source>
      <translation>Die Gemeinde muss die Überschreitung abwägen und Schutzmaßnahmen vorsehen.</translation>
    </message>
    <message>
      <source>The municipality key '{key}' must have eight digits. Correct it.</source>
      <translation>Der Gemeindeschlüssel „{key}“ muss acht Ziffern haben. Korrigieren Sie ihn.</translation>
    </message>
    <message>
      <source>The names of the plots that it holds for, separated by semicolons. Empty is all.</source>
      <translation>Die Namen der Teilflächen, für die er gilt, durch Semikolons getrennt. Leer: alle.</translation>
    </message>
    <message>
      <source>The neighbouring plans' additions per receiver count at: {receivers}.</source>
      <translation>Die Zusatzkontingente benachbarter Pläne je Immissionsort zählen an: {receivers}.</translation>
    </message>
    <message>
      <source>The neighbouring plans' contingents for the affected area {zone} count at: {receivers}.</source>
      <translation>Die Kontingente benachbarter Pläne für das betroffene Gebiet {zone} zählen an: {receivers}.</translation>
    </message>
    <message>
      <source>The new traffic divided by the old: 0.5 for half of it.</source>
      <translation>Die neue Verkehrsmenge geteilt durch die alte: 0,5 für die Hälfte.</translation>
    </message>
    <message>
      <source>The night begins later by [h]</source>
      <translation>Die Nacht beginnt später um [h]</translation>
    </message>
    <message>
      <source>The noise is permissible by {rules} at every receiver.</source>
      <translation>Die Geräusche sind an allen Immissionsorten zulässig ({rules}).</translation>
    </message>
    <message>
      <source>The noise is rated by {rules} {mark}. The table gives the {values} that apply at the receivers.</source>
      <translation>Die Geräusche werden nach {rules} {mark} beurteilt. Die Tabelle nennt die {values}, die an den Immissionsorten gelten.</translation>
    </message>
    <message>
      <source>The noise map does not record whether it holds the surcharge for rest periods. Check it.</source>
      <translation>In der Lärmkarte ist nicht vermerkt, ob sie den Ruhezeitenzuschlag enthält. Prüfen Sie das.</translation>
    </message>
    <message>
      <source>The noise map has the rating times of other rules. Calculate it by the chosen ones.</source>
      <translation>Die Lärmkarte hat die Beurteilungszeiten eines anderen Regelwerks. Berechnen Sie sie nach dem gewählten.</translation>
    </message>
    <message>
      <source>The noise map holds the surcharge for rest periods, so it overstates the day in zones without it.</source>
      <translation>Die Lärmkarte enthält den Ruhezeitenzuschlag und überschätzt daher den Tagpegel in Gebieten ohne diesen Zuschlag.</translation>
    </message>
    <message>
      <source>The noise map leaves out the businesses that have no value for a period.</source>
      <translation>Die Lärmkarte lässt die Betriebe aus, die für einen Zeitraum keinen Wert haben.</translation>
    </message>
    <message>
      <source>The noise map was calculated for only {share} % of it, so it cannot be found to comply. Extend the map and its terrain, or cut the zone.</source>
      <translation>Die Lärmkarte wurde nur für {share} % des Gebiets berechnet; die Einhaltung lässt sich daher nicht feststellen. Erweitern Sie die Karte und ihr Gelände oder schneiden Sie das Gebiet zu.</translation>
    </message>
    <message>
      <source>The noise map was not calculated for the variant “{name}”. Leave the variant empty.</source>
      <translation>Die Lärmkarte wurde nicht für die Variante „{name}“ berechnet. Lassen Sie die Variante leer.</translation>
    </message>
    <message>
      <source>The noise model that the panel and the dialogs use.</source>
      <translation>Das Lärmmodell, das Bedienfeld und Dialoge verwenden.</translation>
    </message>
    <message>
      <source>The noise model “{name}” cannot be edited. Check that its file may be written.</source>
      <translation>Das Lärmmodell „{name}“ kann nicht bearbeitet werden. Prüfen Sie, ob seine Datei geschrieben werden darf.</translation>
    </message>
    <message>
      <source>The noise model “{name}” could not be brought up to date, and stays as it is. {reason}</source>
      <translation>Das Lärmmodell „{name}“ konnte nicht aktualisiert werden und bleibt unverändert. {reason}</translation>
    </message>
    <message>
      <source>The noise model “{name}” has been brought up to date for this version of Noise Planner. A copy of the old file is kept as “{copy}”.</source>
      <translation>Das Lärmmodell „{name}“ wurde für diese Version von Noise Planner aktualisiert. Eine Kopie der alten Datei bleibt als „{copy}“ erhalten.</translation>
    </message>
    <message>
      <source>The noise model “{path}” cannot be read: {reason}.</source>
      <translation>Das Lärmmodell „{path}“ kann nicht gelesen werden: {reason}.</translation>
    </message>
    <message>
      <source>The noise model “{path}” exists already, and the output would replace it whole. Choose another file, or save the output in the model under a layer name of its own.</source>
      <translation>Das Lärmmodell „{path}“ gibt es schon, und die Ausgabe würde es ganz ersetzen. Wählen Sie eine andere Datei, oder speichern Sie die Ausgabe unter einem eigenen Layernamen im Modell.</translation>
    </message>
    <message>
      <source>The noise model “{path}” has format version {found}, and this Noise Planner reads up to version {known}. Update the plugin.</source>
      <translation>Das Lärmmodell „{path}“ hat die Formatversion {found}; dieser Noise Planner liest bis Version {known}. Aktualisieren Sie die Erweiterung.</translation>
    </message>
    <message>
      <source>The noise of public roads is calculated by the RLS-19 {mark}. Each direction is a line source 0.5 m above the carriageway. Distance, air, ground, screening and reflections are taken into account.</source>
      <translation>Der Lärm öffentlicher Straßen wird nach den RLS-19 {mark} berechnet. Jede Fahrtrichtung ist eine Linienquelle 0,5 m über der Fahrbahn. Abstand, Luft, Boden, Abschirmung und Reflexionen sind berücksichtigt.</translation>
    </message>
    <message>
      <source>The noise of railways is calculated by Schall 03 {mark}, in octaves and with sources at the rail top and 4 and 5 m above it. No rail bonus is taken off the rating levels.</source>
      <translation>Der Lärm der Schienenwege wird nach Schall 03 {mark} berechnet, in Oktaven und mit Quellen an der Schienenoberkante sowie 4 und 5 m darüber. Ein Schienenbonus wird von den Beurteilungspegeln nicht abgezogen.</translation>
    </message>
    <message>
      <source>The noise of these sources must have no audible tones: {names}.</source>
      <translation>Die Geräusche dieser Quellen dürfen nicht tonhaltig sein: {names}.</translation>
    </message>
    <message>
      <source>The number of parking spaces is missing. Fill it in.</source>
      <translation>Die Zahl der Stellplätze fehlt. Füllen Sie sie aus.</translation>
    </message>
    <message>
      <source>The number of threads does not apply to a cluster.</source>
      <translation>Die Anzahl der Threads gilt nicht für einen Cluster.</translation>
    </message>
    <message>
      <source>The numbers already say how long it lasts, so minutes would count twice. Empty it.</source>
      <translation>Die Anzahl legt die Dauer bereits fest, sodass minutes doppelt zählen würde. Leeren Sie das Feld.</translation>
    </message>
    <message>
      <source>The octave levels l63 to l8000 stay empty, because not every source has a spectrum. Sources without one: {count}, the first being “{name}”.</source>
      <translation>Die Oktavpegel l63 bis l8000 bleiben leer, weil nicht jede Quelle ein Spektrum hat. Quellen ohne Spektrum: {count}, als erste „{name}“.</translation>
    </message>
    <message>
      <source>The office and its address, in German. Without it the text has a gap to fill in.</source>
      <translation>Die Stelle und ihre Anschrift. Ohne Angabe bleibt im Text eine Lücke zum Ausfüllen.</translation>
    </message>
    <message>
      <source>The opening counts as silent outside its own times.</source>
      <translation>Außerhalb ihrer eigenen Zeiten gilt die Öffnung als still.</translation>
    </message>
    <message>
      <source>The operating hours hold only {available} minutes. Shorten the running time or extend the hours.</source>
      <translation>Die Betriebszeit umfasst nur {available} Minuten. Verkürzen Sie die Einwirkzeit oder verlängern Sie die Betriebszeit.</translation>
    </message>
    <message>
      <source>The optimum is proven</source>
      <translation>Das Optimum ist nachgewiesen</translation>
    </message>
    <message>
      <source>The other plants' noise is not calculated for protected areas. Fill in their pre_day and pre_night.</source>
      <translation>Der Lärm der anderen Anlagen wird für schutzbedürftige Gebiete nicht berechnet. Füllen Sie dort pre_day und pre_night aus.</translation>
    </message>
    <message>
      <source>The other sources and the prior load leave nothing here: {names}. Lower them or the margin.</source>
      <translation>Die übrigen Quellen und die Vorbelastung lassen hier nichts übrig: {names}. Verringern Sie diese oder den Abstand zum Richtwert.</translation>
    </message>
    <message>
      <source>The other variants:</source>
      <translation>Die übrigen Varianten:</translation>
    </message>
    <message>
      <source>The output “Emission” lists all {count} sources.</source>
      <translation>Die Ausgabe „Emission“ führt alle {count} Quellen auf.</translation>
    </message>
    <message>
      <source>The output “{output}” would overwrite an input. Choose another file or layer name.</source>
      <translation>Die Ausgabe „{output}“ würde eine Eingabe überschreiben. Wählen Sie einen anderen Datei- oder Layernamen.</translation>
    </message>
    <message>
      <source>The outside level is beyond the table of window ratings (75 dB by day, 65 dB at night) at these receivers: {names}. Their windows need a design of their own.</source>
      <translation>Der Außenpegel liegt an diesen Immissionsorten über dem Bereich der Tabelle für Fenster (75 dB tags, 65 dB nachts): {names}. Ihre Fenster sind gesondert zu bemessen.</translation>
    </message>
    <message>
      <source>The own catalogues have changed.</source>
      <translation>Die eigenen Kataloge wurden geändert.</translation>
    </message>
    <message>
      <source>The partial times of this receiver overlap, so their levels add up. That is right only for sources that were measured one by one. Otherwise correct hours or minutes.</source>
      <translation>Die Teilzeiten dieses Immissionsorts überschneiden sich, ihre Pegel addieren sich also. Das stimmt nur für einzeln gemessene Quellen. Berichtigen Sie sonst hours oder minutes.</translation>
    </message>
    <message>
      <source>The parts of the plan that get a contingent, without roads and green space.</source>
      <translation>Die Teile des Plangebiets, die ein Kontingent erhalten, ohne Verkehrs- und Grünflächen.</translation>
    </message>
    <message>
      <source>The parts together do not reach the {required} dB that are needed.</source>
      <translation>Die Bauteile erreichen zusammen nicht die nötigen {required} dB.</translation>
    </message>
    <message>
      <source>The path is too long. Choose a shorter name, or a folder nearer to the top of the drive.</source>
      <translation>Der Pfad ist zu lang. Wählen Sie einen kürzeren Namen oder einen weniger tief verschachtelten Ordner.</translation>
    </message>
    <message>
      <source>The paths add up to road_day or rail_day.</source>
      <translation>Die Wege ergeben zusammen road_day oder rail_day.</translation>
    </message>
    <message>
      <source>The paths of a receiver add up to its la.</source>
      <translation>Die Wege eines Immissionsorts ergeben zusammen sein la.</translation>
    </message>
    <message>
      <source>The peaks decide</source>
      <translation>Die Spitzenpegel entscheiden</translation>
    </message>
    <message>
      <source>The periods and the rules for rare events have not been compared with the LAI guideline, and several Länder have their own versions. Children's play is not to be rated against limits (§ 22 (1a) BImSchG).</source>
      <translation>Die Beurteilungszeiten und die Regeln für seltene Ereignisse sind nicht mit der LAI-Freizeitlärmrichtlinie abgeglichen, und mehrere Länder haben eigene Fassungen. Spielende Kinder sind nicht an Richtwerten zu messen (§ 22 Abs. 1a BImSchG).</translation>
    </message>
    <message>
      <source>The pieces that the centres stand for.</source>
      <translation>Die Teilstücke, für die die Mittelpunkte stehen.</translation>
    </message>
    <message>
      <source>The plan allows summing the contingents of several plots</source>
      <translation>Der Plan lässt die Summation der Kontingente mehrerer Teilflächen zu</translation>
    </message>
    <message>
      <source>The plan has a reference point but no sectors as data. Enter them from its text.</source>
      <translation>Der Plan hat einen Bezugspunkt, aber keine Sektoren als Daten. Übernehmen Sie sie aus seinem Text.</translation>
    </message>
    <message>
      <source>The plan has no contingents for the period '{period}', but XPlanGML demands a value, and other programs will read it as a contingent. Set the parameter 'Placeholder for a period without contingents': 0 dB reads as a ban on noise, a high value as no restriction.</source>
      <translation>Der Plan hat {period} keine Kontingente. XPlanGML verlangt aber einen Wert, und andere Programme lesen ihn als Kontingent. Setzen Sie den Parameter „Platzhalter für einen Zeitraum ohne Kontingente“: 0 dB liest sich als Verbot von Geräuschen, ein hoher Wert als keine Beschränkung.</translation>
    </message>
    <message>
      <source>The plan has no contingents for the period '{period}'.</source>
      <translation>Der Plan hat {period} keine Kontingente.</translation>
    </message>
    <message>
      <source>The plan has no such affected area, so its basic contingents hold here.</source>
      <translation>Der Plan kennt dieses betroffene Gebiet nicht; hier gelten daher seine Grundkontingente.</translation>
    </message>
    <message>
      <source>The plan has sectors or affected areas, so the receivers' additions are not listed again.</source>
      <translation>Der Plan hat Sektoren oder betroffene Gebiete; die Zusatzkontingente der Immissionsorte werden daher nicht noch einmal aufgeführt.</translation>
    </message>
    <message>
      <source>The plan holds no contingent by DIN 45691 as data. Many plans give them only as text.</source>
      <translation>Der Plan enthält kein Kontingent nach DIN 45691 in Datenform. Viele Pläne geben Kontingente nur als Text an.</translation>
    </message>
    <message>
      <source>The plan lets a level 15 dB under the limit pass</source>
      <translation>Der Plan lässt Pegel 15 dB unter dem Richtwert zu (Relevanzgrenze)</translation>
    </message>
    <message>
      <source>The plan must name exactly one CRS (srsName), but names {count}. Export it again in one CRS.</source>
      <translation>Der Plan muss genau ein KBS nennen (srsName), nennt aber {count}. Exportieren Sie ihn in einem einzigen KBS erneut.</translation>
    </message>
    <message>
      <source>The plan must say where the text of DIN 45691 can be read.</source>
      <translation>Der Plan muss angeben, wo die DIN 45691 eingesehen werden kann.</translation>
    </message>
    <message>
      <source>The plan reaches beyond the noise map. Calculate a map that covers all of it.</source>
      <translation>Der Plan reicht über die Lärmkarte hinaus. Berechnen Sie eine Karte, die ihn ganz abdeckt.</translation>
    </message>
    <message>
      <source>The plan “{name}” has {plots} plots with contingents and {sectors} sectors.</source>
      <translation>Plan „{name}“: Teilflächen mit Kontingenten: {plots}, Sektoren: {sectors}.</translation>
    </message>
    <message>
      <source>The plan's CRS '{name}' is unknown or not in metres. Export the plan again in UTM.</source>
      <translation>Das KBS „{name}“ des Plans ist unbekannt oder nicht metrisch. Exportieren Sie den Plan in UTM erneut.</translation>
    </message>
    <message>
      <source>The planning guide values are not kept everywhere.</source>
      <translation>Die Planungsrichtwerte werden nicht überall eingehalten.</translation>
    </message>
    <message>
      <source>The planning value less the immission contingent with additions.</source>
      <translation>Der Planwert abzüglich des Immissionskontingents mit Zusatzkontingenten.</translation>
    </message>
    <message>
      <source>The planning values stay at least {day} dB by day and {night} dB at night under the total values.</source>
      <translation>Die Planwerte bleiben tags mindestens {day} dB und nachts mindestens {night} dB unter den Gesamt-Immissionswerten.</translation>
    </message>
    <message>
      <source>The plans are drawn to scale for A4 paper: {titles}.</source>
      <translation>Die Pläne sind maßstäblich für das Format A4 gezeichnet: {titles}.</translation>
    </message>
    <message>
      <source>The plant has no partial time by day or none at night, and counts as silent then.</source>
      <translation>Die Anlage hat tags oder nachts keine Teilzeit und gilt dann als außer Betrieb.</translation>
    </message>
    <message>
      <source>The plant has no traffic on the chosen day, so nothing was tested. Choose the other day.</source>
      <translation>Die Anlage hat am gewählten Tag keinen Verkehr, daher wurde nichts geprüft. Wählen Sie den anderen Tag.</translation>
    </message>
    <message>
      <source>The plant has traffic on public roads. Add the check of TA Lärm 7.4.</source>
      <translation>Die Anlage hat Verkehr auf öffentlichen Straßen. Fügen Sie die Prüfung nach TA Lärm 7.4 hinzu.</translation>
    </message>
    <message>
      <source>The plant is rated only as a rare event. Add a rating of its usual operation.</source>
      <translation>Die Anlage wird nur als seltenes Ereignis beurteilt. Fügen Sie eine Beurteilung ihres Regelbetriebs hinzu.</translation>
    </message>
    <message>
      <source>The plant that is rated</source>
      <translation>Die zu beurteilende Anlage</translation>
    </message>
    <message>
      <source>The plant's noise is rated. That of other plants becomes the prior load.</source>
      <translation>Das Geräusch der Anlage wird beurteilt. Das anderer Anlagen wird zur Vorbelastung.</translation>
    </message>
    <message>
      <source>The plant's traffic at night</source>
      <translation>Anlagenverkehr nachts</translation>
    </message>
    <message>
      <source>The plant's traffic by day</source>
      <translation>Anlagenverkehr tags</translation>
    </message>
    <message>
      <source>The plant's traffic on public roads (TA Lärm 7.4)</source>
      <translation>Verkehr der Anlage auf öffentlichen Straßen (TA Lärm 7.4)</translation>
    </message>
    <message>
      <source>The plant's traffic on public roads calls for no organisational measures.</source>
      <translation>Der Verkehr der Anlage auf öffentlichen Straßen erfordert keine organisatorischen Maßnahmen.</translation>
    </message>
    <message>
      <source>The plant's traffic on public roads is to be reduced.</source>
      <translation>Die Geräusche des Anlagenverkehrs auf öffentlichen Straßen sind zu mindern.</translation>
    </message>
    <message>
      <source>The plant's traffic raises the level by {rise} dB to {level} dB(A), over the limit of {limit} dB(A).</source>
      <translation>Der Anlagenverkehr erhöht den Pegel um {rise} dB auf {level} dB(A), über den Grenzwert von {limit} dB(A).</translation>
    </message>
    <message>
      <source>The plants' levels have no receiver of this name. Use the same receivers.</source>
      <translation>Die Pegel der Anlagen haben keinen Immissionsort dieses Namens. Verwenden Sie dieselben Immissionsorte.</translation>
    </message>
    <message>
      <source>The plot is too narrow for the 4 m strip, so the method does not hold. Join it to its neighbour, or calculate the actual sources.</source>
      <translation>Die Fläche ist zu schmal für den Randstreifen von 4 m; das Verfahren gilt daher nicht. Vereinigen Sie sie mit der Nachbarfläche oder berechnen Sie die tatsächlichen Quellen.</translation>
    </message>
    <message>
      <source>The plots and sectors give {day} dB by day and {night} dB at night here, so the layers are not from one run. Run “Noise contingents” again and use all its results.</source>
      <translation>Die Teilflächen und Sektoren ergeben hier {day} dB tags und {night} dB nachts; die Layer stammen also nicht aus derselben Berechnung. Führen Sie die „Geräuschkontingentierung“ erneut aus und verwenden Sie alle ihre Ergebnisse.</translation>
    </message>
    <message>
      <source>The plots and their neighbours keep the planning guide values.</source>
      <translation>Die Flächen und ihre Nachbarschaft halten die Planungsrichtwerte ein.</translation>
    </message>
    <message>
      <source>The plots have no contingents for this period. Fill in theirs, or empty it.</source>
      <translation>Die Teilflächen haben für diesen Zeitraum keine Kontingente. Tragen Sie diese ein oder leeren Sie das Feld.</translation>
    </message>
    <message>
      <source>The plots of a finished plan.</source>
      <translation>Die Teilflächen eines fertigen Plans.</translation>
    </message>
    <message>
      <source>The plots of these receivers lack a planning value, so the businesses heard there stay open: {names}. Give them a category, or fill lim_day and lim_night.</source>
      <translation>Den Flächen dieser Immissionsorte fehlt ein Planungsrichtwert; die dort einwirkenden Betriebe bleiben daher offen: {names}. Geben Sie ihnen eine Kategorie, oder füllen Sie lim_day und lim_night aus.</translation>
    </message>
    <message>
      <source>The points at which levels are calculated and rated.</source>
      <translation>Die Punkte, an denen Pegel berechnet und beurteilt werden.</translation>
    </message>
    <message>
      <source>The points in {file} lie on no grid and are left out. To use them, choose the file.</source>
      <translation>Die Punkte in {file} liegen auf keinem Gitter und werden ausgelassen. Um sie zu verwenden, wählen Sie die Datei einzeln.</translation>
    </message>
    <message>
      <source>The points in {file} lie too far apart. Choose an extent, or delete stray points.</source>
      <translation>Die Punkte in {file} liegen zu weit auseinander. Wählen Sie eine Ausdehnung oder löschen Sie abgelegene Punkte.</translation>
    </message>
    <message>
      <source>The points of a multipoint share its sound power evenly.</source>
      <translation>Die Punkte eines Multipunkts teilen sich seine Schallleistung gleichmäßig.</translation>
    </message>
    <message>
      <source>The polygon differs from from_deg and to_deg, which count. Empty them to use the polygon.</source>
      <translation>Das Polygon weicht von from_deg und to_deg ab; maßgeblich sind diese Felder. Leeren Sie sie, um das Polygon zu verwenden.</translation>
    </message>
    <message>
      <source>The position of {feature} encloses no area, or is not readable. Correct it in the plan.</source>
      <translation>Die Geometrie (position) von {feature} umschließt keine Fläche oder ist nicht lesbar. Berichtigen Sie sie im Plan.</translation>
    </message>
    <message>
      <source>The position of {feature} is not a readable {kind}. Correct it in the plan.</source>
      <translation>Die Geometrie von {feature} ist nicht als {kind} lesbar. Korrigieren Sie sie im Plan.</translation>
    </message>
    <message>
      <source>The power for the day is another. Keep one of them.</source>
      <translation>Für den Tag ist eine andere Schallleistung angegeben. Behalten Sie eine von beiden.</translation>
    </message>
    <message>
      <source>The power is given, so the road's traffic is not used. Empty one of them.</source>
      <translation>Die Schallleistung ist angegeben; der Verkehr der Straße wird deshalb nicht verwendet. Leeren Sie eines von beiden.</translation>
    </message>
    <message>
      <source>The power with all terms and the loss. Empty where the path carries nothing.</source>
      <translation>Die Schallleistung mit allen Termen und dem Reflexionsverlust. Leer, wo der Weg nichts überträgt.</translation>
    </message>
    <message>
      <source>The prior load (pre_day, pre_night and neighbouring plans) reaches the limit and leaves no planning value at: {receivers}. Correct it, or let the planning value there be 6, 10 or 15 dB under the limit with the parameter 'Where the prior load reaches the limit'.</source>
      <translation>Die Vorbelastung (pre_day, pre_night und benachbarte Pläne) erreicht den Richtwert und lässt keinen Planwert übrig an: {receivers}. Korrigieren Sie sie oder legen Sie den Planwert dort mit dem Parameter „Wo die Vorbelastung den Richtwert erreicht“ 6, 10 oder 15 dB unter den Richtwert.</translation>
    </message>
    <message>
      <source>The prior load alone is over the planning value, and the plant raises it by less than 0.5 dB at these receivers: {names}. They count as exceeded; ask the authority whether it accepts that by ÖAL 3.</source>
      <translation>An diesen Immissionsorten liegt schon die Vorbelastung über dem Planungsrichtwert, und die Anlage erhöht sie um weniger als 0,5 dB: {names}. Sie gelten als überschritten; klären Sie mit der Behörde, ob sie das nach ÖAL 3 hinnimmt.</translation>
    </message>
    <message>
      <source>The prior load leaves no room, however quiet the sources are.</source>
      <translation>Die Vorbelastung lässt keinen Spielraum, wie leise die Quellen auch sind.</translation>
    </message>
    <message>
      <source>The prior load reaches the limit at {receivers}. The planning value there is the chosen margin under the limit, and the total load exceeds the limit.</source>
      <translation>Die Vorbelastung erreicht den Richtwert an {receivers}. Der Planwert liegt dort um den gewählten Abstand unter dem Richtwert, und die Gesamtbelastung überschreitet den Richtwert.</translation>
    </message>
    <message>
      <source>The prior loads are those of plants, and are not added to the traffic.</source>
      <translation>Die Vorbelastungen stammen von Anlagen und werden nicht zum Verkehr addiert.</translation>
    </message>
    <message>
      <source>The project does not meet the contingents of its site.</source>
      <translation>Das Vorhaben hält die Kontingente seines Grundstücks nicht ein.</translation>
    </message>
    <message>
      <source>The project exceeds the immission contingents of its site: {where}.</source>
      <translation>Das Vorhaben überschreitet die Immissionskontingente seines Grundstücks: {where}.</translation>
    </message>
    <message>
      <source>The project has no other layers.</source>
      <translation>Das Projekt hat keine weiteren Layer.</translation>
    </message>
    <message>
      <source>The project meets the contingents of its site at every receiver.</source>
      <translation>Das Vorhaben hält die Kontingente seines Grundstücks an allen Immissionsorten ein.</translation>
    </message>
    <message>
      <source>The project passes the check at every receiver; at some only because it is at least 15 dB under the immission guide value ({names}).</source>
      <translation>Das Vorhaben erbringt den Nachweis an allen Immissionsorten, an einigen nur deshalb, weil es den Immissionsrichtwert um mindestens 15 dB unterschreitet ({names}).</translation>
    </message>
    <message>
      <source>The project runs in a period for which the plan has no contingents. Check whether the plan's text allows that, and judge that period by TA Lärm.</source>
      <translation>Das Vorhaben ist in einem Zeitraum in Betrieb, für den der Plan keine Kontingente hat. Prüfen Sie, ob die textlichen Festsetzungen das zulassen, und beurteilen Sie diesen Zeitraum nach TA Lärm.</translation>
    </message>
    <message>
      <source>The project's outline lies on no plot, so it has no contingent. Check both layers.</source>
      <translation>Der Umriss des Vorhabens liegt auf keiner Teilfläche; es hat daher kein Kontingent. Prüfen Sie beide Layer.</translation>
    </message>
    <message>
      <source>The propagation was calculated with these settings:</source>
      <translation>Der Ausbreitungsrechnung liegen diese Ansätze zugrunde:</translation>
    </message>
    <message>
      <source>The proposed stipulations provide for this.</source>
      <translation>Die vorgeschlagenen Festsetzungen tragen dem Rechnung.</translation>
    </message>
    <message>
      <source>The raster {file} has no position. Add its world file, or georeference it.</source>
      <translation>Das Raster {file} ist nicht georeferenziert. Fügen Sie seine World-Datei hinzu, oder georeferenzieren Sie es.</translation>
    </message>
    <message>
      <source>The rating level averages these levels over the rating time, by how long each source runs, and with the surcharges for tones, impulses and rest periods where the rule provides for them.</source>
      <translation>Der Beurteilungspegel mittelt diese Pegel über die Beurteilungszeit, nach der Einwirkzeit jeder Quelle und mit den Zuschlägen für Töne, Impulse und Ruhezeiten, soweit das Regelwerk sie vorsieht.</translation>
    </message>
    <message>
      <source>The rating level by TA Lärm. Empty: the area type's limit.</source>
      <translation>Der Beurteilungspegel nach TA Lärm. Leer: der Richtwert der Gebietsart.</translation>
    </message>
    <message>
      <source>The rating level from other installations.</source>
      <translation>Der Beurteilungspegel anderer Anlagen.</translation>
    </message>
    <message>
      <source>The rating level of {level} dB(A) is over the allowance of {limit} dB(A).</source>
      <translation>Der Beurteilungspegel von {level} dB(A) liegt über dem Immissionskontingent von {limit} dB(A).</translation>
    </message>
    <message>
      <source>The rating level of {level} dB(A) is over the limit of {limit} dB(A).</source>
      <translation>Der Beurteilungspegel von {level} dB(A) liegt über dem Richtwert von {limit} dB(A).</translation>
    </message>
    <message>
      <source>The rating level stays below it with a probability of 90 %.</source>
      <translation>Der Beurteilungspegel bleibt mit einer Wahrscheinlichkeit von 90 % darunter.</translation>
    </message>
    <message>
      <source>The rating level together with the prior load.</source>
      <translation>Der Beurteilungspegel zusammen mit der Vorbelastung.</translation>
    </message>
    <message>
      <source>The rating levels are at least 6 dB under the immission guide values everywhere. By TA Lärm, number 3.2.1, the prior load from other plants then need not be determined.</source>
      <translation>Die Beurteilungspegel liegen überall mindestens 6 dB unter den Immissionsrichtwerten. Nach TA Lärm, Nummer 3.2.1, muss die Vorbelastung durch andere Anlagen dann nicht bestimmt werden.</translation>
    </message>
    <message>
      <source>The rating levels are the means of the day (06:00 to 22:00) and of the night (22:00 to 06:00). They are rounded up to whole decibels for the comparison.</source>
      <translation>Die Beurteilungspegel sind die Mittelwerte des Tages (06:00 bis 22:00 Uhr) und der Nacht (22:00 bis 06:00 Uhr). Für den Vergleich werden sie auf ganze Dezibel aufgerundet.</translation>
    </message>
    <message>
      <source>The reading holds the directivity towards the microphone, which the propagation adds again. Take it off the level.</source>
      <translation>Der Messwert enthält die Richtwirkung zum Mikrofon, die die Ausbreitungsrechnung noch einmal hinzufügt. Ziehen Sie sie vom Pegel ab.</translation>
    </message>
    <message>
      <source>The receiver lies inside a building: {building} of the layer “{layer}”. Move it to 0.5 m in front of the façade, or above the roof.</source>
      <translation>Der Immissionsort liegt in einem Gebäude: {building} des Layers „{layer}“. Verschieben Sie ihn 0,5 m vor die Fassade oder über das Dach.</translation>
    </message>
    <message>
      <source>The receiver lies less than 5 cm beside a wall, below its top: {wall} of the layer “{layer}”. Check its side. Behind a wall it can be much louder farther back or higher up, so put it where a window can be.</source>
      <translation>Der Immissionsort liegt weniger als 5 cm neben einer Wand, unterhalb der Oberkante: {wall} des Layers „{layer}“. Prüfen Sie die Seite. Hinter einer Wand kann es weiter hinten oder höher deutlich lauter sein; setzen Sie ihn daher dorthin, wo ein Fenster liegen kann.</translation>
    </message>
    <message>
      <source>The receiver lies on a wall, below its top: {wall} of the layer “{layer}”. It would hear both sides unscreened. Move it at least 5 cm to the side where it stands.</source>
      <translation>Der Immissionsort liegt auf einer Wand, unterhalb der Oberkante: {wall} des Layers „{layer}“. Der Schall beider Seiten käme ohne Abschirmung an. Verschieben Sie ihn um mindestens 5 cm auf die Seite, auf der er liegt.</translation>
    </message>
    <message>
      <source>The receiver lies on, above or below the source “{source}”. Distances count as at least 1 m; check that it is meant to stand there.</source>
      <translation>Der Immissionsort liegt auf, über oder unter der Quelle „{source}“. Abstände zählen mit mindestens 1 m; prüfen Sie, ob er dort liegen soll.</translation>
    </message>
    <message>
      <source>The receiver lies within the area source “{source}”. Distances count as at least 1 m; check that it is meant to stand there.</source>
      <translation>Der Immissionsort liegt innerhalb der Flächenquelle „{source}“. Abstände zählen mit mindestens 1 m; prüfen Sie, ob er dort liegen soll.</translation>
    </message>
    <message>
      <source>The receivers and the map follow each edit, saved or not.</source>
      <translation>Die Immissionsorte und die Karte folgen jeder Änderung, ob gespeichert oder nicht.</translation>
    </message>
    <message>
      <source>The receivers do not take over the field “{field}”. Fill it in there.</source>
      <translation>Die Immissionsorte übernehmen das Feld „{field}“ nicht. Füllen Sie es dort aus.</translation>
    </message>
    <message>
      <source>The receivers lie in sectors that the sheet does not show. Give the plan's sectors.</source>
      <translation>Die Immissionsorte liegen in Sektoren, die das Blatt nicht zeigt. Geben Sie die Sektoren des Plans an.</translation>
    </message>
    <message>
      <source>The receivers that still fail, with what is missing and why.</source>
      <translation>Die Immissionsorte mit verbleibender Überschreitung, mit der fehlenden Minderung und dem Grund.</translation>
    </message>
    <message>
      <source>The receivers to protect pass without a wall.</source>
      <translation>Die zu schützenden Immissionsorte halten die Richtwerte ohne Wand ein.</translation>
    </message>
    <message>
      <source>The receivers to protect pass without any measure.</source>
      <translation>Die zu schützenden Immissionsorte halten die Richtwerte ohne Maßnahme ein.</translation>
    </message>
    <message>
      <source>The receivers with their levels.</source>
      <translation>Die Immissionsorte mit ihren Pegeln.</translation>
    </message>
    <message>
      <source>The receivers would still pass if all levels and peaks were so much higher.</source>
      <translation>Die Immissionsorte würden auch bestehen, wenn alle Pegel und Spitzenpegel um so viel höher wären.</translation>
    </message>
    <message>
      <source>The receivers' add_day and add_night come from sectors that are not given. They count, but are wrong for a receiver that was moved or copied, or for another plan. Give the plan's sectors.</source>
      <translation>Die Werte add_day und add_night der Immissionsorte stammen aus Sektoren, die nicht angegeben sind. Sie zählen, sind aber für einen verschobenen oder kopierten Immissionsort oder für einen anderen Plan falsch. Geben Sie die Sektoren des Plans an.</translation>
    </message>
    <message>
      <source>The receivers' own limits and prior loads are those for plants, and are not used here.</source>
      <translation>Die eigenen Richtwerte und Vorbelastungen der Immissionsorte gelten für Anlagen und werden hier nicht verwendet.</translation>
    </message>
    <message>
      <source>The reference point is used only for sectors without their own ref_x and ref_y.</source>
      <translation>Der Bezugspunkt wird nur für Sektoren ohne eigene Werte in ref_x und ref_y verwendet.</translation>
    </message>
    <message>
      <source>The reference point lies within the polygon, so the sector would hold in all directions. Snap its tip to the reference point, or fill in from_deg and to_deg (0 and 360 for the full circle).</source>
      <translation>Der Bezugspunkt liegt im Polygon; der Sektor würde daher in allen Richtungen gelten. Fangen Sie seine Spitze auf den Bezugspunkt, oder füllen Sie from_deg und to_deg aus (0 und 360 für den Vollkreis).</translation>
    </message>
    <message>
      <source>The reference point lies {distance} km from the plots. Check its coordinates and their CRS; ref_x and ref_y do not follow when a layer is reprojected.</source>
      <translation>Der Bezugspunkt liegt {distance} km von den Teilflächen entfernt. Prüfen Sie seine Koordinaten und deren KBS; ref_x und ref_y ändern sich nicht mit, wenn ein Layer umprojiziert wird.</translation>
    </message>
    <message>
      <source>The reference quantity B: spaces, square metres or beds.</source>
      <translation>Die Bezugsgröße B: Stellplätze, Quadratmeter oder Betten.</translation>
    </message>
    <message>
      <source>The reference variant “{name}” does not exist. Choose one of these: {variants}.</source>
      <translation>Die Bezugsvariante „{name}“ gibt es nicht. Wählen Sie eine von diesen: {variants}.</translation>
    </message>
    <message>
      <source>The report has marked gaps for these texts: {texts}.</source>
      <translation>Das Gutachten hat markierte Lücken für diese Texte: {texts}.</translation>
    </message>
    <message>
      <source>The report is written.</source>
      <translation>Das Gutachten ist geschrieben.</translation>
    </message>
    <message>
      <source>The report says “Not stated” where TA Lärm A.2.6 asks for these: {texts}.</source>
      <translation>Im Bericht steht „Keine Angabe“, wo Nr. A.2.6 TA Lärm Folgendes verlangt: {texts}.</translation>
    </message>
    <message>
      <source>The report says “Not stated” where TA Lärm A.3.5 asks for these: {texts}.</source>
      <translation>Der Bericht nennt „Keine Angabe“, wo Nr. A.3.5 der TA Lärm diese Angaben verlangt: {texts}.</translation>
    </message>
    <message>
      <source>The requirements are not met everywhere.</source>
      <translation>Die Anforderungen werden nicht überall eingehalten.</translation>
    </message>
    <message>
      <source>The result holds under these assumptions, which should be made conditions:</source>
      <translation>Das Ergebnis gilt unter diesen Annahmen, die als Auflagen festgelegt werden sollten:</translation>
    </message>
    <message>
      <source>The result is in the noise model. Features: {count}.</source>
      <translation>Das Ergebnis ist im Lärmmodell. Objekte: {count}.</translation>
    </message>
    <message>
      <source>The result of the levels at receivers, calculated for the project alone.</source>
      <translation>Das Ergebnis von „Pegel an Immissionsorten“, berechnet für das Vorhaben allein.</translation>
    </message>
    <message>
      <source>The result of “Levels at receivers”. Its points are matched by name, or else by place.</source>
      <translation>Das Ergebnis von „Pegel an Immissionsorten“. Seine Punkte werden über den Namen zugeordnet, sonst über die Lage.</translation>
    </message>
    <message>
      <source>The result of “{name}” has changed.</source>
      <translation>Das Ergebnis von „{name}“ hat sich geändert.</translation>
    </message>
    <message>
      <source>The results include no walls, banks or enclosures.</source>
      <translation>In den Ergebnissen sind keine Wände, Wälle oder Einhausungen enthalten.</translation>
    </message>
    <message>
      <source>The results include the following structures and measures.</source>
      <translation>In den Ergebnissen sind die folgenden Bauwerke und Maßnahmen enthalten.</translation>
    </message>
    <message>
      <source>The results rest on these assumptions, which alone do not secure the requirements:</source>
      <translation>Die Ergebnisse beruhen auf diesen Annahmen, die allein die Anforderungen nicht sichern:</translation>
    </message>
    <message>
      <source>The road lies up to {depth} m under the terrain. Draw its cutting with terrain lines, leave out a tunnel, or correct its elevation.</source>
      <translation>Die Straße liegt bis zu {depth} m unter dem Gelände. Zeichnen Sie ihren Einschnitt mit Geländelinien, lassen Sie einen Tunnel weg, oder berichtigen Sie ihre Höhe.</translation>
    </message>
    <message>
      <source>The roads are calculated by the RLS-19. The ground and the settings of ISO 9613-2 do not count.</source>
      <translation>Die Straßen werden nach den RLS-19 berechnet. Der Boden und die Einstellungen der ISO 9613-2 zählen nicht.</translation>
    </message>
    <message>
      <source>The rough forecast is over the limit (TA Lärm A.2.1)</source>
      <translation>Die überschlägige Prognose liegt über dem Richtwert (Nr. A.2.1 TA Lärm)</translation>
    </message>
    <message>
      <source>The rough forecast is over the limit at these receivers: {names}. Calculate them again without it (TA Lärm A.2.1).</source>
      <translation>Die überschlägige Prognose liegt an diesen Immissionsorten über dem Richtwert: {names}. Berechnen Sie sie mit der detaillierten Prognose (Nr. A.2.1 TA Lärm).</translation>
    </message>
    <message>
      <source>The rough forecast leaves out air, ground and screening. It is meant to overestimate the levels.</source>
      <translation>Die überschlägige Prognose lässt Luftabsorption, Bodendämpfung und Abschirmung außer Ansatz. Sie ist darauf angelegt, die Pegel zu überschätzen.</translation>
    </message>
    <message>
      <source>The rounded highest level less the limit; negative where there is room.</source>
      <translation>Der gerundete höchste Pegel abzüglich des Richtwerts; negativ bei Unterschreitung.</translation>
    </message>
    <message>
      <source>The rounded level less the limit; negative where there is room.</source>
      <translation>Der gerundete Pegel abzüglich des Richtwerts; negativ, wo Spielraum bleibt.</translation>
    </message>
    <message>
      <source>The rounded total load less the limit; negative where there is room.</source>
      <translation>Die gerundete Gesamtbelastung abzüglich des Richtwerts; negativ bei Unterschreitung.</translation>
    </message>
    <message>
      <source>The row has no coordinates and is left out. Enter them if it is a source.</source>
      <translation>Die Zeile hat keine Koordinaten und wird ausgelassen. Tragen Sie sie ein, falls die Zeile eine Quelle ist.</translation>
    </message>
    <message>
      <source>The row looks like a total and is left out. Rename it if it is a source.</source>
      <translation>Die Zeile sieht wie eine Summenzeile aus und wird ausgelassen. Benennen Sie sie um, falls sie eine Quelle ist.</translation>
    </message>
    <message>
      <source>The rule does not apply</source>
      <translation>Die Regelung greift nicht</translation>
    </message>
    <message>
      <source>The rule ends 500 m from it. Without a site, it is applied to all receivers.</source>
      <translation>Die Regelung endet in 500 m Abstand davon. Ohne Grundstück wird sie auf alle Immissionsorte angewendet.</translation>
    </message>
    <message>
      <source>The rule from 200 m on (TA Lärm A.3.3.3).</source>
      <translation>Ab 200 m die Regel (TA Lärm A.3.3.3).</translation>
    </message>
    <message>
      <source>The run was cancelled. No output was written.</source>
      <translation>Die Berechnung wurde abgebrochen. Es wurde keine Ausgabe geschrieben.</translation>
    </message>
    <message>
      <source>The running time is spread evenly over hours that reach into the night, so the loudest night hour gets only a share. Narrow the hours, or use n_day, n_night and duration.</source>
      <translation>Die Einwirkzeit wird gleichmäßig über eine Betriebszeit verteilt, die in die Nacht reicht; auf die lauteste Nachtstunde entfällt daher nur ein Teil. Grenzen Sie die Betriebszeit ein oder verwenden Sie n_day, n_night und duration.</translation>
    </message>
    <message>
      <source>The same at another height</source>
      <translation>Dieselbe in einer anderen Höhe</translation>
    </message>
    <message>
      <source>The same change for every source</source>
      <translation>Gleiche Änderung für jede Quelle</translation>
    </message>
    <message>
      <source>The same for garages, sheds and footprints of up to 35 m².</source>
      <translation>Dasselbe für Garagen, Schuppen und Grundrisse bis 35 m².</translation>
    </message>
    <message>
      <source>The same in the rest periods, which the day's value leaves out</source>
      <translation>Derselbe in den Ruhezeiten, die der Tagwert nicht enthält</translation>
    </message>
    <message>
      <source>The same map calculated for the area type WA. It is used for the zones that get the surcharge.</source>
      <translation>Dieselbe Karte, berechnet für die Gebietsart WA. Sie gilt für die Gebiete, die den Zuschlag erhalten.</translation>
    </message>
    <message>
      <source>The same per metre or square metre</source>
      <translation>Derselbe je Meter oder Quadratmeter</translation>
    </message>
    <message>
      <source>The same receivers, rated for a Sunday or holiday. It takes no further propagation.</source>
      <translation>Dieselben Immissionsorte, beurteilt für einen Sonn- oder Feiertag. Dafür ist keine weitere Ausbreitungsrechnung nötig.</translation>
    </message>
    <message>
      <source>The same share for every source at its worst receiver</source>
      <translation>Gleicher Anteil für jede Quelle an ihrem ungünstigsten Immissionsort</translation>
    </message>
    <message>
      <source>The section would have {count} cells; the limit is {limit}. Use larger cells or a shorter line.</source>
      <translation>Der Schnitt hätte {count} Zellen; höchstens {limit} sind möglich. Wählen Sie größere Zellen oder eine kürzere Linie.</translation>
    </message>
    <message>
      <source>The sector has no reference point. Fill in ref_x and ref_y.</source>
      <translation>Der Sektor hat keinen Bezugspunkt. Füllen Sie ref_x und ref_y aus.</translation>
    </message>
    <message>
      <source>The sector is narrower than a degree. Widen it, or fill in from_deg and to_deg.</source>
      <translation>Der Sektor ist schmaler als ein Grad. Verbreitern Sie ihn oder füllen Sie from_deg und to_deg aus.</translation>
    </message>
    <message>
      <source>The sector {feature} has no reference point (BP_ZusatzkontingentLaerm), and none of its corners fits its angles. Add the reference point to the plan.</source>
      <translation>Der Sektor {feature} hat keinen Bezugspunkt (BP_ZusatzkontingentLaerm), und keine seiner Ecken passt zu seinen Winkeln. Ergänzen Sie den Bezugspunkt im Plan.</translation>
    </message>
    <message>
      <source>The sectors {first} and {second} hold for the same plot but have different reference points. Give them the same ref_x and ref_y, or name their plots in the field plots.</source>
      <translation>Die Sektoren {first} und {second} gelten für dieselbe Teilfläche, haben aber verschiedene Bezugspunkte. Geben Sie ihnen dieselben Werte in ref_x und ref_y oder nennen Sie ihre Teilflächen im Feld plots.</translation>
    </message>
    <message>
      <source>The segments of each plan, with their heights.</source>
      <translation>Die Wandabschnitte jedes Plans mit ihren Höhen.</translation>
    </message>
    <message>
      <source>The segments that are needed, with their heights.</source>
      <translation>Die nötigen Abschnitte mit ihren Höhen.</translation>
    </message>
    <message>
      <source>The separate method leaves out the aisles and their surface. Draw them as routes.</source>
      <translation>Das getrennte Verfahren lässt die Fahrgassen und ihre Oberfläche außer Acht. Zeichnen Sie sie als Fahrwege.</translation>
    </message>
    <message>
      <source>The separator could mark decimals or thousands. Write {whole} or {decimal}.</source>
      <translation>Das Trennzeichen könnte Dezimalstellen oder Tausender abtrennen. Schreiben Sie {whole} oder {decimal}.</translation>
    </message>
    <message>
      <source>The setback leaves nothing of this land, so it has no receivers.</source>
      <translation>Der Grenzabstand lässt von dieser Fläche nichts übrig; sie erhält daher keine Immissionsorte.</translation>
    </message>
    <message>
      <source>The settings of the activities have changed.</source>
      <translation>Die Einstellungen der Betriebsvorgänge wurden geändert.</translation>
    </message>
    <message>
      <source>The settings of “{name}” have changed.</source>
      <translation>Die Einstellungen von „{name}“ wurden geändert.</translation>
    </message>
    <message>
      <source>The shape has no length or area and is left out. Redraw it or delete it.</source>
      <translation>Die Geometrie hat keine Länge oder Fläche und wird ausgelassen. Zeichnen Sie sie neu oder löschen Sie sie.</translation>
    </message>
    <message>
      <source>The shapefile {file} has no 3D shapes. Give its footprints heights with “Heights from storeys”.</source>
      <translation>Das Shapefile {file} hat keine 3D-Geometrien. Geben Sie seinen Grundrissen mit „Höhen aus Geschosszahlen“ eine Höhe.</translation>
    </message>
    <message>
      <source>The share of the sound that the surface does not reflect.</source>
      <translation>Der Anteil des Schalls, den die Oberfläche nicht reflektiert.</translation>
    </message>
    <message>
      <source>The sheet has more than {limit} columns. Delete some.</source>
      <translation>Das Tabellenblatt hat mehr als {limit} Spalten. Löschen Sie einige.</translation>
    </message>
    <message>
      <source>The simplified formula gives up to about 1.8 dB more, near 200 m, and holds up to 5 km.</source>
      <translation>Die vereinfachte Formel ergibt bis zu etwa 1,8 dB mehr, bei rund 200 m, und gilt bis 5 km.</translation>
    </message>
    <message>
      <source>The site plan gives an overview; coordinates are in {crs}.</source>
      <translation>Einen Überblick gibt der Lageplan; die Koordinaten beziehen sich auf {crs}.</translation>
    </message>
    <message>
      <source>The site plan shows only the measuring points. Add the plant as a background layer.</source>
      <translation>Der Lageplan zeigt nur die Messorte. Fügen Sie die Anlage als Hintergrundlayer hinzu.</translation>
    </message>
    <message>
      <source>The size counts as spaces, and so many do not fit here. If it is m² or beds, fill in use.</source>
      <translation>Die Größe zählt als Stellplätze, und so viele haben hier keinen Platz. Sind m² oder Betten gemeint, füllen Sie use aus.</translation>
    </message>
    <message>
      <source>The sound comes from a sports facility</source>
      <translation>Das Geräusch kommt von einer Sportanlage</translation>
    </message>
    <message>
      <source>The sound insulation is not known. Fill in {listed} or {own}.</source>
      <translation>Das Schalldämm-Maß ist unbekannt. Füllen Sie {listed} oder {own} aus.</translation>
    </message>
    <message>
      <source>The sound is propagated in a three-dimensional model of the site.</source>
      <translation>Die Schallausbreitung wird in einem dreidimensionalen Modell der Örtlichkeit berechnet.</translation>
    </message>
    <message>
      <source>The sound of each source is followed to each receiver by ISO 9613-2 {mark}. Its level there is its sound power with the directivity, less the attenuation by distance, air, ground, obstacles and vegetation, and less the meteorological correction. Reflections are added.</source>
      <translation>Die Ausbreitung von jeder Quelle zu jedem Immissionsort wird nach ISO 9613-2 {mark} berechnet. Der Pegel dort ist die Schallleistung mit der Richtwirkung, vermindert um die Dämpfung durch Abstand, Luft, Boden, Hindernisse und Bewuchs sowie um die meteorologische Korrektur. Reflexionen kommen hinzu.</translation>
    </message>
    <message>
      <source>The sound power follows from a measured level and from the distance or the surface of the measurement.</source>
      <translation>Die Schallleistung ergibt sich aus einem gemessenen Pegel und dem Messabstand oder der Messfläche.</translation>
    </message>
    <message>
      <source>The sound power of “{name}” is to be reduced by at least {level} dB, and its peaks by {peak} dB.</source>
      <translation>Die Schallleistung von „{name}“ ist um mindestens {level} dB zu mindern, die der Geräuschspitzen um {peak} dB.</translation>
    </message>
    <message>
      <source>The sound powers follow from typical values for each kind of facility.</source>
      <translation>Die Schallleistungen ergeben sich aus Kennwerten für die jeweilige Art der Anlage.</translation>
    </message>
    <message>
      <source>The source has no height. Fill in height or elevation.</source>
      <translation>Die Quelle hat keine Höhe. Füllen Sie height oder elevation aus.</translation>
    </message>
    <message>
      <source>The source has no sound power. Enter it, or delete the row.</source>
      <translation>Die Quelle hat keine Schallleistung. Tragen Sie sie ein oder löschen Sie die Zeile.</translation>
    </message>
    <message>
      <source>The source is large for this distance, so its power is uncertain.</source>
      <translation>Die Quelle ist für diesen Abstand groß; ihre Schallleistung ist daher unsicher.</translation>
    </message>
    <message>
      <source>The source lies inside a building: {building} of the layer “{layer}”. Move it onto the façade, or raise it to the roof.</source>
      <translation>Die Quelle liegt in einem Gebäude: {building} des Layers „{layer}“. Verschieben Sie sie auf die Fassade oder heben Sie sie auf das Dach.</translation>
    </message>
    <message>
      <source>The source lies less than 5 cm beside a wall, below its top: {wall} of the layer “{layer}”. Check that it is on the side where it stands.</source>
      <translation>Die Quelle liegt weniger als 5 cm neben einer Wand, unterhalb der Oberkante: {wall} des Layers „{layer}“. Prüfen Sie, ob sie auf der richtigen Seite liegt.</translation>
    </message>
    <message>
      <source>The source lies on a wall, below its top: {wall} of the layer “{layer}”. The wall would screen it on neither side. Move it at least 5 cm to the side where it stands.</source>
      <translation>Die Quelle liegt auf einer Wand, unterhalb der Oberkante: {wall} des Layers „{layer}“. Die Wand würde sie nach keiner Seite abschirmen. Verschieben Sie sie um mindestens 5 cm auf die Seite, auf der sie steht.</translation>
    </message>
    <message>
      <source>The source {name} has no length or area. Redraw it, or make it a point source.</source>
      <translation>Die Quelle {name} hat keine Länge oder Fläche. Zeichnen Sie sie neu oder machen Sie daraus eine Punktquelle.</translation>
    </message>
    <message>
      <source>The sources are public traffic</source>
      <translation>Die Quellen sind öffentlicher Verkehr</translation>
    </message>
    <message>
      <source>The sources bear their numbers from the tables.</source>
      <translation>Die Quellen tragen ihre Nummern aus den Tabellen.</translation>
    </message>
    <message>
      <source>The sources listed are together to stay {margin} dB under the {values} of {rules}.</source>
      <translation>Die aufgeführten Quellen sollen zusammen die {values} nach {rules} um {margin} dB unterschreiten.</translation>
    </message>
    <message>
      <source>The sources of all variants are added up. Filter the layer to check one variant.</source>
      <translation>Die Quellen aller Varianten werden addiert. Filtern Sie den Layer, um eine einzelne Variante zu prüfen.</translation>
    </message>
    <message>
      <source>The sources of other plants are calculated and rated in the same way as those of the project.</source>
      <translation>Die Quellen anderer Anlagen werden ebenso berechnet und beurteilt wie die des Vorhabens.</translation>
    </message>
    <message>
      <source>The sources of other plants are no part of the rating levels: {names}.</source>
      <translation>Die Quellen anderer Anlagen gehören nicht zu den Beurteilungspegeln: {names}.</translation>
    </message>
    <message>
      <source>The sources of the noise model “{path}” no longer match these of its activities: {tables}. Run “Update sources from activities” (noiseplanner:updatesources) on it first.</source>
      <translation>Die Quellen des Lärmmodells „{path}“ passen nicht mehr zu diesen seiner Betriebsvorgänge: {tables}. Führen Sie dafür zuerst „Quellen aus Betriebsvorgängen aktualisieren“ (noiseplanner:updatesources) aus.</translation>
    </message>
    <message>
      <source>The sources with the largest shares of the variance.</source>
      <translation>Die Quellen mit den größten Anteilen an der Varianz.</translation>
    </message>
    <message>
      <source>The sources within an enclosure make a diffuse field, which its walls, roof and openings radiate. Sides that are not listed as open are closed. A gate also opens for the vehicles that pass it.</source>
      <translation>Die Quellen in einer Einhausung erzeugen ein diffuses Schallfeld, das ihre Wände, ihr Dach und ihre Öffnungen abstrahlen. Seiten, die nicht als offen aufgeführt sind, sind geschlossen. Ein Tor öffnet sich auch für die Fahrzeuge, die es passieren.</translation>
    </message>
    <message>
      <source>The speed is missing. Enter the speed limit.</source>
      <translation>Die Geschwindigkeit fehlt. Geben Sie die zulässige Höchstgeschwindigkeit ein.</translation>
    </message>
    <message>
      <source>The speed limit; it counts as at least 30 km/h.</source>
      <translation>Die zulässige Höchstgeschwindigkeit; angesetzt werden mindestens 30 km/h.</translation>
    </message>
    <message>
      <source>The spot heights enclose no area. Add points all round the site.</source>
      <translation>Die Höhenpunkte umschließen keine Fläche. Ergänzen Sie Punkte rings um das Gebiet.</translation>
    </message>
    <message>
      <source>The standard states no accuracy for the distances over 1000 m.</source>
      <translation>Für die Abstände über 1000 m nennt die Norm keine Genauigkeit.</translation>
    </message>
    <message>
      <source>The stipulated areas come from cells of {cell} m. Give the study's traffic map cells of 10 m or less.</source>
      <translation>Die festgesetzten Flächen beruhen auf einer Rasterweite von {cell} m. Geben Sie der Verkehrslärmkarte der Untersuchung eine Rasterweite von höchstens 10 m.</translation>
    </message>
    <message>
      <source>The stretch {text} has no row of the log, which runs from {start} to {end}. Correct it.</source>
      <translation>Im Abschnitt {text} liegt keine Zeile der Aufzeichnung, die von {start} bis {end} reicht. Berichtigen Sie ihn.</translation>
    </message>
    <message>
      <source>The stretch {text} occurs on several days of the log. Add the day, as in {text} (2).</source>
      <translation>Der Abschnitt {text} kommt an mehreren Tagen der Aufzeichnung vor. Ergänzen Sie den Tag, etwa {text} (2).</translation>
    </message>
    <message>
      <source>The structures of the variant {names} are built.</source>
      <translation>Die Bauwerke der Variante {names} werden errichtet.</translation>
    </message>
    <message>
      <source>The study answers these questions:</source>
      <translation>Die Untersuchung beantwortet diese Fragen:</translation>
    </message>
    <message>
      <source>The study cannot be read</source>
      <translation>Die Untersuchung kann nicht gelesen werden</translation>
    </message>
    <message>
      <source>The study has further checks, which do not pass: {verdict}.</source>
      <translation>Die Untersuchung hat weitere Prüfungen, die nicht bestanden sind: {verdict}.</translation>
    </message>
    <message>
      <source>The study has no calculation “{name}”. Choose another.</source>
      <translation>Die Untersuchung hat keine Berechnung „{name}“. Wählen Sie eine andere.</translation>
    </message>
    <message>
      <source>The study has no variant “{name}”. Choose another.</source>
      <translation>Die Untersuchung hat keine Variante „{name}“. Wählen Sie eine andere.</translation>
    </message>
    <message>
      <source>The study has only maps. Add a calculation that rates the noise.</source>
      <translation>Die Untersuchung enthält nur Karten. Fügen Sie eine Berechnung hinzu, die den Lärm beurteilt.</translation>
    </message>
    <message>
      <source>The study in “{path}” is damaged or from a newer Noise Planner. Use a backup, or update.</source>
      <translation>Die Untersuchung in „{path}“ ist beschädigt oder stammt von einem neueren Noise Planner. Nehmen Sie eine Sicherung oder aktualisieren Sie.</translation>
    </message>
    <message>
      <source>The summary at the end gives the findings.</source>
      <translation>Die Zusammenfassung am Ende nennt die Ergebnisse.</translation>
    </message>
    <message>
      <source>The surface "{surface}" has no correction at {speed} km/h. Choose one that has, or leave surface empty for 0 dB.</source>
      <translation>Die Deckschicht „{surface}“ hat bei {speed} km/h keinen Korrekturwert. Wählen Sie eine andere oder lassen Sie surface leer, um mit 0 dB zu rechnen.</translation>
    </message>
    <message>
      <source>The surfaces that the source sits on, the ground not counted. It sets k0, which must stay empty.</source>
      <translation>Die Flächen, an denen die Quelle sitzt, ohne den Boden. Das bestimmt k0, das leer bleiben muss.</translation>
    </message>
    <message>
      <source>The survey gives {count} places more than one elevation, differing by up to {difference} m at ({x} | {y}). The mean is used there. Delete the points that do not lie on the ground.</source>
      <translation>Das Aufmaß gibt {count} Stellen mehr als eine Höhe, mit Unterschieden bis zu {difference} m bei ({x} | {y}). Dort gilt der Mittelwert. Löschen Sie die Punkte, die nicht auf dem Gelände liegen.</translation>
    </message>
    <message>
      <source>The table cannot tell apart the plots that share a name: {names}. Give each its own name.</source>
      <translation>Die Tabelle kann gleichnamige Teilflächen nicht unterscheiden: {names}. Geben Sie jeder einen eigenen Namen.</translation>
    </message>
    <message>
      <source>The table gives the highest sound powers for that target, on workdays and on Sundays, for whoever supplies the plant. A dash means that the period sets no bound or that no power would do.</source>
      <translation>Die Tabelle nennt als Vorgabe für den Ausrüster die höchsten Schallleistungen, mit denen das Ziel werktags und sonntags erreicht wird. Ein Strich bedeutet, dass der Zeitraum keine Grenze setzt oder dass keine Schallleistung genügen würde.</translation>
    </message>
    <message>
      <source>The table gives the share of each road and track at the governing receivers:</source>
      <translation>Die Tabelle nennt den Anteil jeder Straße und jedes Gleises an den maßgeblichen Immissionsorten:</translation>
    </message>
    <message>
      <source>The table has no column for the speed. Give it the heading v_max or km/h.</source>
      <translation>Die Tabelle hat keine Spalte für die Geschwindigkeit. Geben Sie ihr die Überschrift v_max oder km/h.</translation>
    </message>
    <message>
      <source>The table has no distance for this, so it is not tested.</source>
      <translation>Die Tabelle nennt dafür keinen Abstand, daher entfällt die Prüfung.</translation>
    </message>
    <message>
      <source>The table in line {line} has the key “{key}”. Enter that in the field line of its tracks.</source>
      <translation>Die Tabelle in Zeile {line} hat den Schlüssel „{key}“. Tragen Sie ihn im Feld line ihrer Gleise ein.</translation>
    </message>
    <message>
      <source>The table lists the results of this calculation.</source>
      <translation>Die Tabelle nennt die Ergebnisse dieser Berechnung.</translation>
    </message>
    <message>
      <source>The table {file} has {count} rows; the limit is {limit}. Split it.</source>
      <translation>Die Tabelle {file} hat {count} Zeilen; die Obergrenze ist {limit}. Teilen Sie sie auf.</translation>
    </message>
    <message>
      <source>The table {file} is empty. It needs a heading row and values.</source>
      <translation>Die Tabelle {file} ist leer. Sie braucht eine Kopfzeile und Werte.</translation>
    </message>
    <message>
      <source>The table {file} is larger than the limit of {limit} MB. Split it.</source>
      <translation>Die Tabelle {file} ist größer als die erlaubten {limit} MB. Teilen Sie sie auf.</translation>
    </message>
    <message>
      <source>The table “{table}” is a fixed part of “{path}” and is kept. Give the output another layer name.</source>
      <translation>Die Tabelle „{table}“ ist fester Bestandteil von „{path}“ und bleibt erhalten. Geben Sie der Ausgabe einen anderen Layernamen.</translation>
    </message>
    <message>
      <source>The tables have no room on this sheet. Choose A3 in landscape.</source>
      <translation>Für die Tabellen ist auf diesem Blatt kein Platz. Wählen Sie A3 im Querformat.</translation>
    </message>
    <message>
      <source>The tables list the loudest sources at the governing receivers, and the totals of all sources. The spreadsheet has every source, and further receivers. Day rated: {day}.</source>
      <translation>Die Tabellen nennen die lautesten Quellen an den maßgeblichen Immissionsorten und die Summe aller Quellen. Die Tabellendatei enthält jede Quelle und weitere Immissionsorte. Beurteilter Tag: {day}.</translation>
    </message>
    <message>
      <source>The tables of results list the governing receivers: those that are worst off by day and at night, at each building. The spreadsheet that belongs to this report lists all of them.</source>
      <translation>Die Ergebnistabellen nennen die maßgeblichen Immissionsorte: an jedem Gebäude die tags und nachts ungünstigsten. Die Tabellendatei zu diesem Gutachten enthält alle.</translation>
    </message>
    <message>
      <source>The tags highway, maxspeed, oneway, surface, bridge and tunnel are read too, also from other_tags.</source>
      <translation>Auch die Schlüssel highway, maxspeed, oneway, surface, bridge und tunnel werden gelesen, ebenso aus other_tags.</translation>
    </message>
    <message>
      <source>The template {file} cannot be read. Save it as a Word document (.docx) or Word template (.dotx), without macros or a password.</source>
      <translation>Die Vorlage {file} lässt sich nicht lesen. Speichern Sie sie als Word-Dokument (.docx) oder Word-Vorlage (.dotx), ohne Makros und ohne Kennwort.</translation>
    </message>
    <message>
      <source>The terrain file {file} cannot be read. Download or export it again.</source>
      <translation>Die Geländedatei {file} kann nicht gelesen werden. Laden Sie sie erneut herunter oder exportieren Sie sie neu.</translation>
    </message>
    <message>
      <source>The terrain has changed.</source>
      <translation>Das Gelände wurde geändert.</translation>
    </message>
    <message>
      <source>The terrain is the same in every variant. Empty this field, and calculate once with the line and once without it.</source>
      <translation>Das Gelände ist in jeder Variante dasselbe. Leeren Sie dieses Feld und rechnen Sie einmal mit der Linie und einmal ohne sie.</translation>
    </message>
    <message>
      <source>The terrain lines come no nearer to the raster terrain than {gap} m. Check that they have elevations, not heights, and the same height datum.</source>
      <translation>Die Geländelinien kommen dem Rastergelände nirgends näher als {gap} m. Prüfen Sie, ob sie absolute Höhen und denselben Höhenbezug haben.</translation>
    </message>
    <message>
      <source>The terrain lines enclose no area, so they change the raster terrain only along themselves. To give a berm or a cutting its slopes, draw a closed line round its foot.</source>
      <translation>Die Geländelinien schließen keine Fläche ein und ändern das Geländeraster daher nur entlang ihres Verlaufs. Damit ein Wall oder Einschnitt Böschungen erhält, zeichnen Sie eine geschlossene Linie um seinen Fuß.</translation>
    </message>
    <message>
      <source>The terrain lines enclose no area. Add lines, so that all sources and receivers lie between them.</source>
      <translation>Die Geländelinien schließen keine Fläche ein. Ergänzen Sie Linien, sodass alle Quellen und Immissionsorte zwischen ihnen liegen.</translation>
    </message>
    <message>
      <source>The terrain lines have {count} vertices in the area needed; the limit is {limit}. Simplify them, or use a raster terrain.</source>
      <translation>Die Geländelinien haben im benötigten Gebiet {count} Stützpunkte; erlaubt sind {limit}. Vereinfachen Sie sie oder verwenden Sie ein Geländeraster.</translation>
    </message>
    <message>
      <source>The terrain lines span more than 1000 km. Check their CRS and delete stray vertices.</source>
      <translation>Die Geländelinien erstrecken sich über mehr als 1000 km. Prüfen Sie ihr KBS und löschen Sie abgelegene Stützpunkte.</translation>
    </message>
    <message>
      <source>The terrain rises like a house at {count} of {total} buildings tried. It seems to be a surface model (DOM, DSM), in which roofs and trees count as ground and screen. Use the bare-earth model (DGM, DTM).</source>
      <translation>Das Gelände steigt an {count} von {total} geprüften Gebäuden wie ein Haus an. Es ist offenbar ein Oberflächenmodell (DOM), in dem Dächer und Bäume als Boden gelten und abschirmen. Verwenden Sie das Geländemodell (DGM).</translation>
    </message>
    <message>
      <source>The terrain “{layer}” has cells of {value} m far below all others. They count as elevations. If they are gaps, declare that value as NoData in the layer properties.</source>
      <translation>Das Gelände „{layer}“ hat Zellen mit {value} m, weit unter allen anderen. Sie gelten als Höhen. Falls es Lücken sind, legen Sie diesen Wert in den Layereigenschaften als Leerwert (NoData) fest.</translation>
    </message>
    <message>
      <source>The terrain “{layer}” has no CRS and does not fit {crs}. Assign its CRS in the layer properties.</source>
      <translation>Das Gelände „{layer}“ hat kein KBS und passt nicht zu {crs}. Weisen Sie sein KBS in den Layereigenschaften zu.</translation>
    </message>
    <message>
      <source>The terrain “{layer}” has no CRS. It is taken to be in {crs}, where it fits the other layers.</source>
      <translation>Das Gelände „{layer}“ hat kein KBS. Angenommen wird {crs}; darin passt es zu den anderen Layern.</translation>
    </message>
    <message>
      <source>The terrain “{layer}” has no elevations in the area of the calculation. Check its extent and its CRS.</source>
      <translation>Das Gelände „{layer}“ hat im Rechengebiet keine Höhen. Prüfen Sie seine Ausdehnung und sein KBS.</translation>
    </message>
    <message>
      <source>The terrain “{layer}” has {count} cells with values such as {value}. They count as NoData.</source>
      <translation>Das Gelände „{layer}“ hat {count} Zellen mit Werten wie {value}. Sie gelten als NoData.</translation>
    </message>
    <message>
      <source>The terrain “{layer}” holds only whole numbers up to 255. Check that it is not a hillshade.</source>
      <translation>Das Gelände „{layer}“ enthält nur ganze Zahlen bis 255. Stellen Sie sicher, dass es keine Schummerung ist.</translation>
    </message>
    <message>
      <source>The terrain “{layer}” is a picture or a web map. Choose a raster file of elevations.</source>
      <translation>Das Gelände „{layer}“ ist ein Bild oder eine Webkarte. Wählen Sie eine Rasterdatei mit Höhen.</translation>
    </message>
    <message>
      <source>The terrain “{layer}” is too fine for this area; “Import terrain” makes a coarser one. {reason}</source>
      <translation>Das Gelände „{layer}“ ist für dieses Gebiet zu fein; „Gelände importieren“ erzeugt ein gröberes. {reason}</translation>
    </message>
    <message>
      <source>The text is too long. Shorten it to {count} characters.</source>
      <translation>Der Text ist zu lang. Kürzen Sie ihn auf {count} Zeichen.</translation>
    </message>
    <message>
      <source>The texts are too long for the title block. Shorten them or choose a larger paper.</source>
      <translation>Die Texte sind zu lang für das Schriftfeld. Kürzen Sie sie oder wählen Sie ein größeres Papierformat.</translation>
    </message>
    <message>
      <source>The threshold of harm to health is reached at {names}.</source>
      <translation>Die Schwelle der Gesundheitsgefährdung wird erreicht an {names}.</translation>
    </message>
    <message>
      <source>The time open is spread evenly over hours that reach into the night, so the loudest night hour gets only a share. Narrow open_hours to the day, or to the night hour in which it may stand open.</source>
      <translation>Die Öffnungsdauer wird gleichmäßig auf Zeiten verteilt, die in die Nacht reichen; auf die lauteste Nachtstunde entfällt daher nur ein Teil. Grenzen Sie open_hours auf den Tag ein oder auf die Nachtstunde, in der das Bauteil offen stehen kann.</translation>
    </message>
    <message>
      <source>The times of “{name}” cannot be changed for you. Copy the variant, and change them there.</source>
      <translation>Die Zeiten von „{name}“ lassen sich nicht automatisch ändern. Kopieren Sie die Variante, und ändern Sie die Zeiten dort.</translation>
    </message>
    <message>
      <source>The top layer is not known: 0 dB.</source>
      <translation>Die Deckschicht ist nicht bekannt: 0 dB.</translation>
    </message>
    <message>
      <source>The top layer.</source>
      <translation>Die Straßendeckschicht.</translation>
    </message>
    <message>
      <source>The total load is the energetic sum of the project's noise and that of other plants.</source>
      <translation>Die Gesamtbelastung ist die energetische Summe aus den Geräuschen des Vorhabens und denen anderer Anlagen.</translation>
    </message>
    <message>
      <source>The total load is up to 1 dB over the limit at these receivers: {names}. That is permissible only if it is permanently ensured (TA Lärm 3.2.1, paragraph 3).</source>
      <translation>Die Gesamtbelastung liegt an diesen Immissionsorten bis zu 1 dB über dem Immissionsrichtwert: {names}. Das ist nur zulässig, wenn dauerhaft sichergestellt ist, dass es dabei bleibt (Nr. 3.2.1 Abs. 3 TA Lärm).</translation>
    </message>
    <message>
      <source>The total power favours the best-placed plots strongly; use it with bounds or a largest spread.</source>
      <translation>Die Gesamtschallleistung bevorzugt die günstig gelegenen Teilflächen stark; verwenden Sie sie mit Grenzen oder einer größten Spanne.</translation>
    </message>
    <message>
      <source>The tracks of its line carry only {share} % of the trains here. Enter the shares in per cent, and draw every track.</source>
      <translation>Die Gleise seiner Strecke tragen hier nur {share} % der Züge. Geben Sie die Anteile in Prozent an, und zeichnen Sie jedes Gleis.</translation>
    </message>
    <message>
      <source>The traffic is missing. Add the fields m_day and m_night, with the vehicles an hour.</source>
      <translation>Die Verkehrsstärke fehlt. Legen Sie die Felder m_day und m_night mit den Fahrzeugen je Stunde an.</translation>
    </message>
    <message>
      <source>The traffic is missing. Fill in dtv and road_class, or m_day and m_night, or lw_day and lw_night. For a road that is not to count, enter 0 in dtv.</source>
      <translation>Der Verkehr fehlt. Füllen Sie dtv und road_class aus, oder m_day und m_night, oder lw_day und lw_night. Geben Sie für eine Straße, die nicht zählen soll, 0 in dtv ein.</translation>
    </message>
    <message>
      <source>The traffic is missing. Fill in m_day and m_night with the vehicles an hour, or 0.</source>
      <translation>Die Verkehrsstärke fehlt. Tragen Sie in m_day und m_night die Fahrzeuge je Stunde oder 0 ein.</translation>
    </message>
    <message>
      <source>The traffic noise is rounded up and rated by: {rules}.</source>
      <translation>Der Verkehrslärm wird aufgerundet und beurteilt nach: {rules}.</translation>
    </message>
    <message>
      <source>The traffic of a road was known for only one of day and night, so the insulation would be too low. Fill in the other, or 0, and calculate the levels again.</source>
      <translation>Der Verkehr einer Straße war nur für den Tag oder nur für die Nacht bekannt; die Schalldämmung fiele deshalb zu gering aus. Tragen Sie den anderen Zeitraum ein, gegebenenfalls 0, und berechnen Sie die Pegel erneut.</translation>
    </message>
    <message>
      <source>The train has no speed. Fill in its top speed.</source>
      <translation>Der Zug hat keine Geschwindigkeit. Tragen Sie seine Höchstgeschwindigkeit ein.</translation>
    </message>
    <message>
      <source>The train has no vehicles. Fill in their categories and numbers.</source>
      <translation>Der Zug hat keine Fahrzeuge. Tragen Sie deren Kategorien und Anzahlen ein.</translation>
    </message>
    <message>
      <source>The train mixes trams and railway vehicles. Enter them as separate trains.</source>
      <translation>Der Zug mischt Straßenbahn- und Eisenbahnfahrzeuge. Tragen Sie sie als getrennte Züge ein.</translation>
    </message>
    <message>
      <source>The trains by day and at night add up to {found}, but the table states {stated}. Check its rows.</source>
      <translation>Die Züge tags und nachts ergeben {found}, die Tabelle nennt aber {stated}. Prüfen Sie ihre Zeilen.</translation>
    </message>
    <message>
      <source>The typed limits of these receivers count for every kind of noise, and may be too high for one of them: {names}. Give them an area type and empty lim_day and lim_night; mix_type gives an intermediate value.</source>
      <translation>Die eingetragenen Richtwerte dieser Immissionsorte gelten für jede Lärmart und können für eine davon zu hoch sein: {names}. Geben Sie ihnen eine Gebietsart und leeren Sie lim_day und lim_night; mix_type ergibt einen Zwischenwert.</translation>
    </message>
    <message>
      <source>The value is out of range. Enter a number from {minimum} to {maximum}.</source>
      <translation>Der Wert liegt außerhalb des zulässigen Bereichs. Geben Sie eine Zahl von {minimum} bis {maximum} ein.</translation>
    </message>
    <message>
      <source>The value is too large. Enter at most {maximum}.</source>
      <translation>Der Wert ist zu groß. Geben Sie höchstens {maximum} ein.</translation>
    </message>
    <message>
      <source>The value is too small. Enter at least {minimum}.</source>
      <translation>Der Wert ist zu klein. Geben Sie mindestens {minimum} ein.</translation>
    </message>
    <message>
      <source>The values for the total load are the {values} of {rules} {mark}, unless a receiver has its own.</source>
      <translation>Gesamt-Immissionswerte sind die {values} nach {rules} {mark}, soweit für einen Immissionsort keine eigenen Werte gelten.</translation>
    </message>
    <message>
      <source>The values hold for all plants together, 0.5 m in front of the open window of the most affected room. A plant that stays at least 6 dB under them is as a rule permissible whatever other plants add (number 3.2.1). In residential and spa areas, noise in the rest periods gets a surcharge of 6 dB (number 6.5). Short peaks have a limit of their own.</source>
      <translation>Die Werte gelten für alle Anlagen zusammen, 0,5 m vor dem geöffneten Fenster des am stärksten betroffenen Raumes. Eine Anlage, die mindestens 6 dB darunter bleibt, ist in der Regel unabhängig von der Vorbelastung zulässig (Nummer 3.2.1). In Wohn- und Kurgebieten erhalten Geräusche in den Ruhezeiten einen Zuschlag von 6 dB (Nummer 6.5). Für kurzzeitige Geräuschspitzen gilt ein eigener Wert.</translation>
    </message>
    <message>
      <source>The values hold for all such facilities together. The rest periods are rated apart from the rest of the day, each against its own value. Short peaks have a limit of their own.</source>
      <translation>Die Werte gelten für alle derartigen Anlagen zusammen. Die Ruhezeiten werden getrennt vom übrigen Tag beurteilt, jede mit ihrem eigenen Wert. Für kurzzeitige Geräuschspitzen gilt ein eigener Wert.</translation>
    </message>
    <message>
      <source>The variant “{variant}” has no source. Add it to a source's field variant, which names: {names}.</source>
      <translation>Die Variante „{variant}“ hat keine Quelle. Tragen Sie sie im Feld variant einer Quelle ein; dort stehen bisher: {names}.</translation>
    </message>
    <message>
      <source>The variants and their verdicts</source>
      <translation>Die Varianten und ihre Bewertung</translation>
    </message>
    <message>
      <source>The variants that it is no part of, separated by semicolons.</source>
      <translation>Die Varianten, zu denen das Objekt nicht gehört, durch Semikolons getrennt.</translation>
    </message>
    <message>
      <source>The variants:</source>
      <translation>Die Varianten:</translation>
    </message>
    <message>
      <source>The vehicle's power is not known. Fill in vehicle or lw_1h.</source>
      <translation>Die Schallleistung des Fahrzeugs ist unbekannt. Füllen Sie vehicle oder lw_1h aus.</translation>
    </message>
    <message>
      <source>The verdict for {names} is “{verdict}”.</source>
      <translation>Für {names} lautet die Bewertung „{verdict}“.</translation>
    </message>
    <message>
      <source>The verdict is that of road and rail together, as a zoning plan weighs them. Where one is built or changed, the 16. BImSchV rates it alone: read verd_road or verd_rail.</source>
      <translation>Die Bewertung gilt für Straße und Schiene zusammen, wie in der Abwägung eines Bebauungsplans. Beim Bau oder der Änderung eines Verkehrswegs beurteilt die 16. BImSchV ihn allein: Das Ergebnis steht in verd_road und verd_rail.</translation>
    </message>
    <message>
      <source>The verdict is that of the variant applied for: {name}.</source>
      <translation>Die Bewertung gilt für die beantragte Variante: {name}.</translation>
    </message>
    <message>
      <source>The wall is only {actual} m high here, but {made} m radiate, which is too loud. {remedy}</source>
      <translation>Die Wand ist hier nur {actual} m hoch, aber {made} m strahlen ab; das ist zu laut. {remedy}</translation>
    </message>
    <message>
      <source>The wall is {actual} m high here, but only {made} m of it radiate. {remedy}</source>
      <translation>Die Wand ist hier {actual} m hoch, aber nur {made} m davon strahlen ab. {remedy}</translation>
    </message>
    <message>
      <source>The wall lies inside a building and screens nothing: {building} of the layer “{layer}”. For a wall on the roof, count its height from the ground.</source>
      <translation>Die Wand liegt in einem Gebäude und schirmt nichts ab: {building} des Layers „{layer}“. Geben Sie für eine Wand auf dem Dach die Höhe über dem Gelände an.</translation>
    </message>
    <message>
      <source>The wall screens the source, but not enough. Allow a higher or longer one.</source>
      <translation>Die Wand schirmt die Quelle ab, aber nicht genug. Lassen Sie eine höhere oder längere zu.</translation>
    </message>
    <message>
      <source>The wall “{name}” is built {length} m long and {height} m high above the ground ({area} m²).</source>
      <translation>Die Wand „{name}“ wird {length} m lang und {height} m hoch über Gelände errichtet ({area} m²).</translation>
    </message>
    <message>
      <source>The walls reflect sound to it. Make them absorbing.</source>
      <translation>Die Wände reflektieren Schall dorthin. Führen Sie sie absorbierend aus.</translation>
    </message>
    <message>
      <source>The walls, roofs and openings of halls radiate by DIN EN 12354-4 {mark}. The effective insulation allows for the spectrum of the noise, and for the time in which a gate or window stands open.</source>
      <translation>Die Abstrahlung der Wände, Dächer und Öffnungen von Hallen wird nach DIN EN 12354-4 {mark} berechnet. Das wirksame Schalldämm-Maß berücksichtigt das Spektrum des Geräuschs und die Zeit, in der ein Tor oder Fenster offen steht.</translation>
    </message>
    <message>
      <source>The wind rose needs frequencies of 0 or more, and at least one above 0.</source>
      <translation>Die Windrose braucht Häufigkeiten von 0 oder mehr, davon mindestens eine über 0.</translation>
    </message>
    <message>
      <source>The wind rose takes the place of C0, which has no effect.</source>
      <translation>Die Windrose tritt an die Stelle von C0, das damit keine Wirkung hat.</translation>
    </message>
    <message>
      <source>The wording is a proposal for a German zoning plan, and needs a legal review.</source>
      <translation>Der Wortlaut ist ein Vorschlag für den Bebauungsplan und bedarf der rechtlichen Prüfung.</translation>
    </message>
    <message>
      <source>The worst of all periods.</source>
      <translation>Die schlechteste aller Zeiträume.</translation>
    </message>
    <message>
      <source>The worst of all receivers.</source>
      <translation>Die ungünstigste aller Immissionsorte.</translation>
    </message>
    <message>
      <source>The worst of day and night, on workdays and Sundays.</source>
      <translation>Die schlechteste aus Tag und Nacht, an Werktagen und Sonntagen.</translation>
    </message>
    <message>
      <source>The worst of the receivers at which the plot is the loudest, or less than 10 dB under the limit.</source>
      <translation>Das ungünstigste Ergebnis der Immissionsorte, an denen die Fläche die lauteste ist oder weniger als 10 dB unter dem Richtwert liegt.</translation>
    </message>
    <message>
      <source>The worst of the storeys that the marker shows.</source>
      <translation>Die schlechteste der Geschosse, die das Symbol zeigt.</translation>
    </message>
    <message>
      <source>The zone number in its eastings does not fit {given}, so it is taken to be in {crs}. Assign that CRS to see it in its place on the map.</source>
      <translation>Die Zonenkennziffer der Rechtswerte passt nicht zu {given}; es wird daher {crs} angenommen. Weisen Sie dieses KBS zu, um den Layer auf der Karte an seinem Ort zu sehen.</translation>
    </message>
    <message>
      <source>The zoning check leaves out the sources of other plants. Fill in pre_day and pre_night.</source>
      <translation>Die Widmungsprüfung lässt die Quellen anderer Anlagen aus. Füllen Sie pre_day und pre_night aus.</translation>
    </message>
    <message>
      <source>The zoning check rests on typical emissions. It does not replace the forecast for a plant.</source>
      <translation>Die Widmungsprüfung beruht auf typischen Emissionen. Sie ersetzt nicht die Prognose für eine einzelne Anlage.</translation>
    </message>
    <message>
      <source>The {values} of {rules} are exceeded: {where}.</source>
      <translation>Die {values} nach {rules} werden überschritten: {where}.</translation>
    </message>
    <message>
      <source>The {values} of {rules} are met at every receiver.</source>
      <translation>Die {values} nach {rules} werden an allen Immissionsorten eingehalten.</translation>
    </message>
    <message>
      <source>Their names, separated by semicolons. Empty: all.</source>
      <translation>Ihre Namen, durch Semikolons getrennt. Leer: alle.</translation>
    </message>
    <message>
      <source>There are contingents, but the plant is not checked against them. Add a permit check.</source>
      <translation>Es gibt Kontingente, aber die Anlage wird nicht daran geprüft. Fügen Sie einen Nachweis der Kontingente hinzu.</translation>
    </message>
    <message>
      <source>There are {count} features; the limit is {limit}. Select or clip the part that is needed.</source>
      <translation>Es sind {count} Objekte; erlaubt sind {limit}. Wählen Sie den benötigten Teil aus oder schneiden Sie ihn zu.</translation>
    </message>
    <message>
      <source>There are {count} receivers to choose from. The parts are those of the first, “{name}”.</source>
      <translation>Es stehen {count} Immissionsorte zur Wahl. Die Teilquellen gelten für den ersten, „{name}“.</translation>
    </message>
    <message>
      <source>There are {count} spot heights in the area; the limit is {limit}. Choose a smaller extent.</source>
      <translation>Im Gebiet liegen {count} Höhenpunkte; die Obergrenze ist {limit}. Wählen Sie eine kleinere Ausdehnung.</translation>
    </message>
    <message>
      <source>There is a variant “{name}” already. Choose another name.</source>
      <translation>Es gibt schon eine Variante „{name}“. Wählen Sie einen anderen Namen.</translation>
    </message>
    <message>
      <source>There is no area. Give those that “Map of outdoor levels (DIN 4109)” wrote.</source>
      <translation>Es gibt keine Fläche. Geben Sie die an, die „Karte der Außenlärmpegel (DIN 4109)“ geschrieben hat.</translation>
    </message>
    <message>
      <source>There is no building. Give at least one.</source>
      <translation>Es gibt kein Gebäude. Geben Sie mindestens eines an.</translation>
    </message>
    <message>
      <source>There is no candidate. Draw a line on which a wall could stand, and fill in h_max.</source>
      <translation>Es gibt keine mögliche Wand. Zeichnen Sie eine Linie, auf der eine Wand stehen könnte, und füllen Sie h_max aus.</translation>
    </message>
    <message>
      <source>There is no count. Enter one before calculating.</source>
      <translation>Es gibt keine Verkehrsstärke. Geben Sie vor der Berechnung eine ein.</translation>
    </message>
    <message>
      <source>There is no field {field}, so the project counts as at rest then.</source>
      <translation>Das Feld {field} fehlt; das Vorhaben gilt in diesem Zeitraum daher als nicht in Betrieb.</translation>
    </message>
    <message>
      <source>There is no height. Fill in the height above the ground, or an elevation.</source>
      <translation>Die Höhe fehlt. Tragen Sie die Höhe über Gelände oder eine absolute Höhe ein.</translation>
    </message>
    <message>
      <source>There is no immission test: no receiver is given, and no plot is zoned quieter than a business.</source>
      <translation>Die Immissionsprüfung entfällt: Es ist kein Immissionsort angegeben, und keine Fläche ist ruhiger gewidmet als ein Betrieb.</translation>
    </message>
    <message>
      <source>There is no limit for this period, so the place is not protected in it.</source>
      <translation>Für diesen Zeitraum gibt es keinen Richtwert; der Ort ist dann nicht geschützt.</translation>
    </message>
    <message>
      <source>There is no limit here. Enter an area_type that the chosen rules know, or lim_day and lim_night.</source>
      <translation>Hier gibt es keinen Richtwert. Tragen Sie in area_type eine Gebietsart des gewählten Regelwerks ein oder füllen Sie lim_day und lim_night aus.</translation>
    </message>
    <message>
      <source>There is no line. Draw one along which the section is to run.</source>
      <translation>Es gibt keine Linie. Zeichnen Sie eine, entlang der der Schnitt verlaufen soll.</translation>
    </message>
    <message>
      <source>There is no measurement. Add at least one point.</source>
      <translation>Es gibt keine Messung. Fügen Sie mindestens einen Punkt hinzu.</translation>
    </message>
    <message>
      <source>There is no noise model yet</source>
      <translation>Es gibt noch kein Lärmmodell</translation>
    </message>
    <message>
      <source>There is no number of trains. Fill in n_day and n_night.</source>
      <translation>Es gibt keine Zugzahl. Füllen Sie n_day und n_night aus.</translation>
    </message>
    <message>
      <source>There is no other traffic, so the plant's traffic counts as a rise of over 3 dB.</source>
      <translation>Es gibt keinen übrigen Verkehr; der Anlagenverkehr zählt daher als Erhöhung um mehr als 3 dB.</translation>
    </message>
    <message>
      <source>There is no planning value for it by day or at night. Enter a category that has both, such as B1 to B5, or fill lim_day and lim_night.</source>
      <translation>Dafür fehlt ein Planungsrichtwert für den Tag oder die Nacht. Tragen Sie eine Kategorie ein, die beide hat, etwa B1 bis B5, oder füllen Sie lim_day und lim_night aus.</translation>
    </message>
    <message>
      <source>There is no plot. Draw at least one polygon in the layer of plots.</source>
      <translation>Es gibt keine Teilfläche. Zeichnen Sie mindestens ein Polygon in den Layer der Teilflächen.</translation>
    </message>
    <message>
      <source>There is no plot. Give at least one.</source>
      <translation>Es gibt keine Fläche. Geben Sie mindestens eine an.</translation>
    </message>
    <message>
      <source>There is no point. Give a layer with rating levels.</source>
      <translation>Es gibt keinen Punkt. Geben Sie einen Layer mit Beurteilungspegeln an.</translation>
    </message>
    <message>
      <source>There is no receiver. Add at least one point.</source>
      <translation>Es gibt keinen Immissionsort. Fügen Sie mindestens einen Punkt hinzu.</translation>
    </message>
    <message>
      <source>There is no receiver. Calculate the project's levels at the receivers first.</source>
      <translation>Es gibt keinen Immissionsort. Berechnen Sie zuerst die Pegel des Vorhabens an den Immissionsorten.</translation>
    </message>
    <message>
      <source>There is no room. Add at least one point.</source>
      <translation>Es gibt keinen Raum. Fügen Sie mindestens einen Punkt hinzu.</translation>
    </message>
    <message>
      <source>There is no sound power. Fill in lw or the octaves lw63 to lw8000.</source>
      <translation>Die Schallleistung fehlt. Füllen Sie lw oder die Oktaven lw63 bis lw8000 aus.</translation>
    </message>
    <message>
      <source>There is no sound power. Fill in lw, lw_unit or the octaves lw63 to lw8000.</source>
      <translation>Die Schallleistung fehlt. Füllen Sie lw, lw_unit oder die Oktaven lw63 bis lw8000 aus.</translation>
    </message>
    <message>
      <source>There is no source. Give at least one point, line or area source.</source>
      <translation>Es gibt keine Quelle. Geben Sie mindestens eine Punkt-, Linien- oder Flächenquelle an.</translation>
    </message>
    <message>
      <source>There is no terrain, and the footprints in {layers} lie at {offset} m or higher. Their Z is taken for the ground, so they get the default height.</source>
      <translation>Es gibt kein Geländemodell, und die Grundrisse in {layers} liegen auf {offset} m oder höher. Ihr Z gilt als Bodenhöhe; sie erhalten daher die Standardhöhe.</translation>
    </message>
    <message>
      <source>There is no terrain, but the buildings show that the ground lies at about {offset} m. The elevations in {layers} are counted from there. Give a terrain to be exact.</source>
      <translation>Es gibt kein Geländemodell, aber die Gebäude zeigen, dass der Boden auf etwa {offset} m liegt. Die absoluten Höhen in {layers} werden von dort gezählt. Geben Sie für ein genaues Ergebnis ein Geländemodell an.</translation>
    </message>
    <message>
      <source>There is no terrain, so the ground is level at elevation 0.</source>
      <translation>Es ist kein Gelände angegeben; der Boden ist daher eben und liegt auf Höhe 0.</translation>
    </message>
    <message>
      <source>There is no track. Draw at least one.</source>
      <translation>Es gibt kein Gleis. Zeichnen Sie mindestens eines.</translation>
    </message>
    <message>
      <source>There is no traffic. Give roads, public car parks or railways.</source>
      <translation>Es gibt keinen Verkehr. Geben Sie Straßen, öffentliche Parkplätze oder Schienenwege an.</translation>
    </message>
    <message>
      <source>There is no variant of this name. Draw the structure in a variant, and name that: {names}.</source>
      <translation>Es gibt keine Variante dieses Namens. Zeichnen Sie das Bauwerk in einer Variante, und nennen Sie diese: {names}.</translation>
    </message>
    <message>
      <source>There is no vehicle category {category}. Use one of these: {keys}.</source>
      <translation>Es gibt keine Fahrzeugkategorie {category}. Verwenden Sie eine von diesen: {keys}.</translation>
    </message>
    <message>
      <source>There is no zone. Add at least one polygon.</source>
      <translation>Es gibt kein Gebiet. Fügen Sie mindestens ein Polygon hinzu.</translation>
    </message>
    <message>
      <source>There is not enough memory. Use a smaller area or fewer features.</source>
      <translation>Der Arbeitsspeicher reicht nicht aus. Verwenden Sie ein kleineres Gebiet oder weniger Objekte.</translation>
    </message>
    <message>
      <source>There is nothing to calculate. Fill in the fields of at least one question.</source>
      <translation>Es gibt nichts zu berechnen. Füllen Sie die Felder mindestens einer Frage aus.</translation>
    </message>
    <message>
      <source>There is nothing to draw. Give at least one layer with features.</source>
      <translation>Es gibt nichts zu zeichnen. Geben Sie mindestens einen Layer mit Objekten an.</translation>
    </message>
    <message>
      <source>There is nothing to explain yet. Add a calculation of plant noise or of traffic noise.</source>
      <translation>Es gibt noch nichts zu erklären. Fügen Sie eine Berechnung für Anlagenlärm oder Verkehrslärm hinzu.</translation>
    </message>
    <message>
      <source>There is nothing to explain yet. Make a noise model, or calculate levels first.</source>
      <translation>Es gibt noch nichts zu erklären. Legen Sie ein Lärmmodell an oder berechnen Sie zuerst Pegel.</translation>
    </message>
    <message>
      <source>There is nothing to export. Give plots, areas for sound insulation or walls.</source>
      <translation>Es gibt nichts zu exportieren. Geben Sie Teilflächen, Flächen für den Schallschutz oder Wände an.</translation>
    </message>
    <message>
      <source>There is nothing to import. Choose files or a folder.</source>
      <translation>Es gibt nichts zu importieren. Wählen Sie Dateien oder einen Ordner.</translation>
    </message>
    <message>
      <source>There is nothing to protect. Give at least one receiver or protected area.</source>
      <translation>Es gibt nichts zu schützen. Geben Sie mindestens einen Immissionsort oder ein schutzbedürftiges Gebiet an.</translation>
    </message>
    <message>
      <source>There is nothing to report. Give sources and receivers, or the plots of a plan.</source>
      <translation>Es gibt nichts zu berichten. Geben Sie Quellen und Immissionsorte oder die Teilflächen eines Plans an.</translation>
    </message>
    <message>
      <source>There is to be no operation at night.</source>
      <translation>Nachts ist kein Betrieb zulässig.</translation>
    </message>
    <message>
      <source>There would be about {count} receivers; the limit is {limit}. Use a greater spacing, or select the features that are needed.</source>
      <translation>Es entstünden etwa {count} Immissionsorte; die Obergrenze ist {limit}. Wählen Sie einen größeren Abstand oder nur die benötigten Objekte.</translation>
    </message>
    <message>
      <source>These affected areas have no outline, so the map shows the basic contingents there: {zones}. Give them as polygons in the layer of affected areas, with these names in the field zone or name.</source>
      <translation>Diese betroffenen Gebiete haben keinen Umriss; die Karte zeigt dort daher die Grundkontingente: {zones}. Geben Sie sie als Polygone im Layer der betroffenen Gebiete an, mit diesen Namen im Feld zone oder name.</translation>
    </message>
    <message>
      <source>These are no rating levels of plants. Give a result of “Levels at receivers”.</source>
      <translation>Das sind keine Beurteilungspegel von Anlagen. Geben Sie ein Ergebnis von „Pegel an Immissionsorten“ an.</translation>
    </message>
    <message>
      <source>These are not times of day. Write spans such as 07:00-17:00 or 6-7; 22-6.</source>
      <translation>Das sind keine Uhrzeiten. Schreiben Sie Zeiträume wie 07:00-17:00 oder 6-7; 22-6.</translation>
    </message>
    <message>
      <source>These are the points and texts of a DXF file. Read its outlines with “Import buildings”.</source>
      <translation>Dies sind die Punkte und Texte einer DXF-Datei. Lesen Sie ihre Umrisse mit „Gebäude importieren“ ein.</translation>
    </message>
    <message>
      <source>These are the sources as they were calculated. The spreadsheet has their positions and spectra too, and the buildings.</source>
      <translation>Dies sind die Schallquellen, wie sie berechnet wurden. Die Tabellendatei enthält auch ihre Lage und Spektren sowie die Gebäude.</translation>
    </message>
    <message>
      <source>These are very few vehicles a day. If thousands are meant, write all digits.</source>
      <translation>Das sind sehr wenige Fahrzeuge am Tag. Wenn Tausende gemeint sind, schreiben Sie alle Ziffern aus.</translation>
    </message>
    <message>
      <source>These calculations build on “{name}”: {others}. Remove or change them first.</source>
      <translation>Diese Berechnungen bauen auf „{name}“ auf: {others}. Entfernen oder ändern Sie diese zuerst.</translation>
    </message>
    <message>
      <source>These columns are kept as text, and do not count in the calculation: {columns}.</source>
      <translation>Diese Spalten bleiben als Text erhalten und gehen nicht in die Berechnung ein: {columns}.</translation>
    </message>
    <message>
      <source>These columns do not name both weightings, and are taken as A and F: {names}. Check the meter.</source>
      <translation>Diese Spalten nennen nicht beide Bewertungen und gelten als A und F: {names}. Prüfen Sie die Einstellung des Messgeräts.</translation>
    </message>
    <message>
      <source>These counts fit no road that lacks one: {names}. Check their spelling.</source>
      <translation>Diese Verkehrsstärken passen zu keiner Straße, der eine fehlt: {names}. Prüfen Sie die Schreibweise.</translation>
    </message>
    <message>
      <source>These features are left out. {reasons}.</source>
      <translation>Diese Objekte bleiben weg. {reasons}.</translation>
    </message>
    <message>
      <source>These fields are not used: {names}.</source>
      <translation>Diese Felder werden nicht verwendet: {names}.</translation>
    </message>
    <message>
      <source>These fields are used: {fields}.</source>
      <translation>Diese Felder werden verwendet: {fields}.</translation>
    </message>
    <message>
      <source>These files lie beside the tiles and are not read: {files}. To use one, choose it as a file.</source>
      <translation>Diese Dateien liegen neben den Kacheln und werden nicht gelesen: {files}. Um eine davon zu verwenden, wählen Sie sie als Datei.</translation>
    </message>
    <message>
      <source>These findings hold for the places and states that were measured.</source>
      <translation>Die Aussagen gelten für die gemessenen Orte und Betriebszustände.</translation>
    </message>
    <message>
      <source>These may stand open: {times}.</source>
      <translation>Offen stehen dürfen: {times}.</translation>
    </message>
    <message>
      <source>These neighbouring zones differ by more than 5 dB: {pairs}. Consider a zone between them.</source>
      <translation>Diese benachbarten Widmungen unterscheiden sich um mehr als 5 dB: {pairs}. Erwägen Sie eine Pufferzone dazwischen.</translation>
    </message>
    <message>
      <source>These numbers and running times are not to be exceeded: {figures}.</source>
      <translation>Diese Häufigkeiten und Einwirkzeiten dürfen nicht überschritten werden: {figures}.</translation>
    </message>
    <message>
      <source>These octaves are empty and count as silent: {fields}. Fill them in if they are not.</source>
      <translation>Diese Oktaven sind leer und tragen nichts bei: {fields}. Füllen Sie sie aus, falls die Quelle dort abstrahlt.</translation>
    </message>
    <message>
      <source>These plots have less than {day} dB by day or {night} dB at night, which hardly any business can keep: {plots}. Consider lower bounds or a largest spread.</source>
      <translation>Diese Teilflächen haben weniger als {day} dB tags oder {night} dB nachts, was kaum ein Betrieb einhalten kann: {plots}. Erwägen Sie Untergrenzen oder eine größte Spanne.</translation>
    </message>
    <message>
      <source>These plots have no receiver, and their boundary does not pass, so the businesses heard there stay open: {names}. Put a receiver on each, or give no receivers at all.</source>
      <translation>Diese Flächen haben keinen Immissionsort, und ihre Grenze besteht die Prüfung nicht; die dort einwirkenden Betriebe bleiben daher offen: {names}. Setzen Sie auf jede einen Immissionsort, oder geben Sie gar keine Immissionsorte an.</translation>
    </message>
    <message>
      <source>These plots lack lek_day or lek_night: {plots}. Use the plots that 'Noise contingents' wrote, or fill in the plan's values. Roads and green space have no contingent and do not belong in the layer.</source>
      <translation>Diesen Teilflächen fehlt lek_day oder lek_night: {plots}. Verwenden Sie die Teilflächen aus der „Geräuschkontingentierung“ oder tragen Sie die Werte des Plans ein. Verkehrs- und Grünflächen haben kein Kontingent und gehören nicht in den Layer.</translation>
    </message>
    <message>
      <source>These plots overlap those of neighbouring plans, so the ground they share counts twice: {pairs}. Cut from the neighbours' plots what this plan replaces.</source>
      <translation>Diese Teilflächen überlappen die benachbarter Pläne; die gemeinsame Fläche zählt daher doppelt: {pairs}. Schneiden Sie aus den benachbarten Teilflächen heraus, was dieser Plan ersetzt.</translation>
    </message>
    <message>
      <source>These plots overlap, so the ground they share would have two contingents: {pairs}. Snap them to a common edge.</source>
      <translation>Diese Teilflächen überlappen sich, sodass die gemeinsame Fläche zwei Kontingente hätte: {pairs}. Geben Sie ihnen eine gemeinsame Grenze.</translation>
    </message>
    <message>
      <source>These plots reach beyond the plan's boundary: {plots}.</source>
      <translation>Diese Teilflächen ragen über den Geltungsbereich hinaus: {plots}.</translation>
    </message>
    <message>
      <source>These powers are for a workday. On Sundays and holidays less is permitted for these sources: {names}. Calculate that day as well, or set days to workday for the sources that rest then.</source>
      <translation>Diese Schallleistungen gelten für einen Werktag. An Sonn- und Feiertagen ist für diese Quellen weniger zulässig: {names}. Berechnen Sie auch diesen Tag, oder setzen Sie days bei den dann ruhenden Quellen auf workday.</translation>
    </message>
    <message>
      <source>These powers by period are not used: {fields}. To use them, choose that of the day as the field for the sound power, or give the source once for each period, with its own hours.</source>
      <translation>Diese Schallleistungen je Zeitraum werden nicht verwendet: {fields}. Wählen Sie dafür die des Tages als Feld für die Schallleistung, oder geben Sie die Quelle für jeden Zeitraum einmal an, mit eigener Betriebszeit (hours).</translation>
    </message>
    <message>
      <source>These receivers are less than 6 dB under their limit and have no prior load: {names}. They comply only if no other plant is heard there (TA Lärm 3.2.1); otherwise fill pre_day and pre_night.</source>
      <translation>Diese Immissionsorte liegen weniger als 6 dB unter ihrem Immissionsrichtwert, und es ist keine Vorbelastung angegeben: {names}. Der Richtwert ist nur eingehalten, wenn dort keine andere Anlage einwirkt (Nr. 3.2.1 TA Lärm); andernfalls füllen Sie pre_day und pre_night aus.</translation>
    </message>
    <message>
      <source>These receivers are not among those to protect, and fail with a plan: {names}.</source>
      <translation>Diese Immissionsorte gehören nicht zu den zu schützenden und halten mit einem Plan die Werte nicht ein: {names}.</translation>
    </message>
    <message>
      <source>These receivers are taken to lie outside the neighbouring plans' affected areas ({zones}), which have no outline: {receivers}. If one lies within, enter the area's name in its field zone.</source>
      <translation>Es wird angenommen, dass diese Immissionsorte außerhalb der betroffenen Gebiete benachbarter Pläne ({zones}) liegen, die keinen Umriss haben: {receivers}. Liegt einer darin, tragen Sie den Namen des Gebiets in sein Feld zone ein.</translation>
    </message>
    <message>
      <source>These receivers have no limit under {rules}, so they are not rated: {names}. Give them an area type of these rules, or fill lim_day and lim_night.</source>
      <translation>Diese Immissionsorte haben im Regelwerk {rules} keinen Richtwert und werden daher nicht beurteilt: {names}. Geben Sie ihnen eine Gebietsart dieses Regelwerks oder füllen Sie lim_day und lim_night aus.</translation>
    </message>
    <message>
      <source>These receivers have no limit, so nothing is done for them: {names}.</source>
      <translation>Diese Immissionsorte haben keinen Richtwert, daher wird für sie nichts getan: {names}.</translation>
    </message>
    <message>
      <source>These receivers have no limit, so the powers do not protect them: {names}.</source>
      <translation>Diese Immissionsorte haben keinen Richtwert und werden durch die Schallleistungen daher nicht geschützt: {names}.</translation>
    </message>
    <message>
      <source>These receivers lie within half a degree of a sector's boundary, so their sector is debatable: {names}.</source>
      <translation>Diese Immissionsorte liegen höchstens ein halbes Grad von einer Sektorgrenze entfernt, sodass ihr Sektor strittig sein kann: {names}.</translation>
    </message>
    <message>
      <source>These receivers or protected areas lie in or on a plot, where DIN 45691 gives no level: {pairs}. Move them off the plot or leave them out; dwellings inside the estate are rated by TA Lärm alone.</source>
      <translation>Diese Immissionsorte oder schutzbedürftigen Gebiete liegen in oder auf einer Teilfläche, wo die DIN 45691 keinen Pegel liefert: {pairs}. Verschieben Sie sie von der Teilfläche oder lassen Sie sie weg; Wohnungen im Plangebiet werden allein nach TA Lärm beurteilt.</translation>
    </message>
    <message>
      <source>These receivers still fail: {names}.</source>
      <translation>An diesen Immissionsorten bleibt eine Überschreitung: {names}.</translation>
    </message>
    <message>
      <source>These receivers take the highest addition of the neighbouring plans' receivers near them: {pairs}. Check that they stand for the same home.</source>
      <translation>Diese Immissionsorte erhalten das höchste Zusatzkontingent der nahe gelegenen Immissionsorte benachbarter Pläne: {pairs}. Prüfen Sie, ob sie für dasselbe Wohnhaus stehen.</translation>
    </message>
    <message>
      <source>These reductions would do. They add up to {total} dB, and it is proven that {least} dB are needed.</source>
      <translation>Diese Minderungen würden genügen. Sie ergeben zusammen {total} dB, und es ist bewiesen, dass {least} dB nötig sind.</translation>
    </message>
    <message>
      <source>These rules are not for plants. Set noise_kind of the sources, and add the calculation “Sports noise” or “Leisure noise”.</source>
      <translation>Dieses Regelwerk gilt nicht für gewerbliche Anlagen. Setzen Sie noise_kind der Quellen, und fügen Sie die Berechnung „Sportlärm“ oder „Freizeitlärm“ hinzu.</translation>
    </message>
    <message>
      <source>These rules do not have your choice of “{name}”. It is not used.</source>
      <translation>Dieses Regelwerk kennt Ihre Angabe zu „{name}“ nicht. Sie wird nicht verwendet.</translation>
    </message>
    <message>
      <source>These rules do not rate public traffic. The sources are rated as a plant.</source>
      <translation>Dieses Regelwerk beurteilt keinen öffentlichen Verkehr. Die Quellen werden als Anlage beurteilt.</translation>
    </message>
    <message>
      <source>These rules have no limits for rare events. The usual limits are used.</source>
      <translation>Dieses Regelwerk hat keine Richtwerte für seltene Ereignisse. Es gelten die üblichen Richtwerte.</translation>
    </message>
    <message>
      <source>These rules have no surcharge for rest periods, so the area type does not change the map.</source>
      <translation>Dieses Regelwerk kennt keinen Ruhezeitenzuschlag; die Gebietsart ändert die Karte daher nicht.</translation>
    </message>
    <message>
      <source>These rules have no value for the area type {area_type}. Fill in lim_day and lim_night.</source>
      <translation>Dieses Regelwerk nennt keinen Wert für die Gebietsart {area_type}. Füllen Sie lim_day und lim_night aus.</translation>
    </message>
    <message>
      <source>These rules take the surcharge for impulses from l_afteq or ki. Fill in one of them.</source>
      <translation>Dieses Regelwerk nimmt den Impulszuschlag aus l_afteq oder ki. Füllen Sie eines der Felder aus.</translation>
    </message>
    <message>
      <source>These rules take the surcharge for tones and information from kt. Enter 0, 3 or 6.</source>
      <translation>Dieses Regelwerk nimmt den Zuschlag für Ton- und Informationshaltigkeit aus kt. Tragen Sie 0, 3 oder 6 ein.</translation>
    </message>
    <message>
      <source>These sectors overlap: {pairs}. A sector runs clockwise from from_deg to to_deg. Correct the angles, or name different plots for them in the field plots.</source>
      <translation>Diese Sektoren überlappen sich: {pairs}. Ein Sektor reicht im Uhrzeigersinn von from_deg bis to_deg. Korrigieren Sie die Winkel oder nennen Sie im Feld plots verschiedene Teilflächen.</translation>
    </message>
    <message>
      <source>These sectors were left out, since no plot with a contingent is linked to them or their reference point gives other values: {features}. Compare the result with the plan's drawing, and add what is missing.</source>
      <translation>Diese Sektoren wurden ausgelassen, weil keine Teilfläche mit Kontingent mit ihnen verknüpft ist oder ihr Bezugspunkt andere Werte angibt: {features}. Vergleichen Sie das Ergebnis mit der Planzeichnung und ergänzen Sie, was fehlt.</translation>
    </message>
    <message>
      <source>These sheets are not read: {sheets}.</source>
      <translation>Diese Tabellenblätter werden nicht gelesen: {sheets}.</translation>
    </message>
    <message>
      <source>These sound power levels are not to be exceeded: {figures}.</source>
      <translation>Diese Schallleistungspegel dürfen nicht überschritten werden: {figures}.</translation>
    </message>
    <message>
      <source>These sources are enclosed or upright, so the powers are those of their radiating parts: {names}. Change each source by the lowest change of its parts.</source>
      <translation>Diese Quellen sind eingehaust oder senkrecht, sodass die Schallleistungen die ihrer abstrahlenden Teile sind: {names}. Ändern Sie jede Quelle um die niedrigste Änderung ihrer Teile.</translation>
    </message>
    <message>
      <source>These sources are left out, because their kind of noise is “{kind}”: {names}.</source>
      <translation>Diese Quellen bleiben außer Ansatz, weil ihre Lärmart „{kind}“ ist: {names}.</translation>
    </message>
    <message>
      <source>These values of {rules} come from your own catalogue {file}: {values}.</source>
      <translation>Diese Werte nach {rules} stammen aus Ihrem eigenen Katalog {file}: {values}.</translation>
    </message>
    <message>
      <source>These values of {rules} have not been compared with the standard: {values}. Check them; your own catalogue {file} can replace them.</source>
      <translation>Diese Werte nach {rules} sind nicht mit der Norm abgeglichen: {values}. Prüfen Sie sie; ein eigener Katalog {file} kann sie ersetzen.</translation>
    </message>
    <message>
      <source>These warnings are open. They stay out of the report.</source>
      <translation>Diese Warnungen sind offen. Sie erscheinen nicht im Gutachten.</translation>
    </message>
    <message>
      <source>They add up to 1.</source>
      <translation>Die Anteile ergeben zusammen 1.</translation>
    </message>
    <message>
      <source>They are marked in the field “open”, and neither screen nor reflect.</source>
      <translation>Sie werden im Feld „open“ gekennzeichnet, schirmen nicht ab und reflektieren nicht.</translation>
    </message>
    <message>
      <source>They exceed the planning values.</source>
      <translation>Sie überschreiten die Planwerte.</translation>
    </message>
    <message>
      <source>They hold on no more than two weekends in a row (TA Lärm 7.2).</source>
      <translation>Sie gelten an nicht mehr als zwei aufeinanderfolgenden Wochenenden (Nr. 7.2 TA Lärm).</translation>
    </message>
    <message>
      <source>They replace the earlier ones. Maps go into a folder beside the model.</source>
      <translation>Sie ersetzen die früheren. Karten kommen in einen Ordner neben dem Modell.</translation>
    </message>
    <message>
      <source>Thin screens with the height or elevation of their top. They reflect on both sides.</source>
      <translation>Dünne Schirme mit der Höhe oder absoluten Höhe ihrer Oberkante. Sie reflektieren auf beiden Seiten.</translation>
    </message>
    <message>
      <source>Things that are counted, such as lorry stops and pallets, or that run for a time, such as fans.</source>
      <translation>Was gezählt wird, etwa Lkw-Halte und Paletten, oder eine Zeit lang läuft, etwa Lüfter.</translation>
    </message>
    <message>
      <source>Third-octave levels</source>
      <translation>Terzpegel</translation>
    </message>
    <message>
      <source>This Noise Planner does not know the kind of the calculation “{name}”. Update the plugin.</source>
      <translation>Dieser Noise Planner kennt die Art der Berechnung „{name}“ nicht. Aktualisieren Sie die Erweiterung.</translation>
    </message>
    <message>
      <source>This band of “{layer}” holds no level. Choose another.</source>
      <translation>Dieser Kanal von „{layer}“ enthält keinen Pegel. Wählen Sie einen anderen.</translation>
    </message>
    <message>
      <source>This calculation also needs “{name}”. Fill it in.</source>
      <translation>Diese Rechnung braucht auch „{name}“. Füllen Sie das Feld aus.</translation>
    </message>
    <message>
      <source>This calculation is not made for this variant.</source>
      <translation>Diese Berechnung wird für diese Variante nicht ausgeführt.</translation>
    </message>
    <message>
      <source>This can no longer be undone, because the new features have been changed since.</source>
      <translation>Das lässt sich nicht mehr rückgängig machen, weil die neuen Objekte inzwischen geändert wurden.</translation>
    </message>
    <message>
      <source>This contradicts lw_day and lw_night. Fill the one for this period only.</source>
      <translation>Das widerspricht lw_day und lw_night. Füllen Sie nur das Feld für diesen Zeitraum aus.</translation>
    </message>
    <message>
      <source>This event is counted. Enter how often it happens in n_day or n_night.</source>
      <translation>Dieser Vorgang wird gezählt. Tragen Sie in n_day oder n_night ein, wie oft er vorkommt.</translation>
    </message>
    <message>
      <source>This event needs both lw_run and duration, or neither. Fill in or empty both.</source>
      <translation>Dieser Vorgang braucht lw_run und duration zusammen oder keines von beiden. Füllen Sie beide aus oder leeren Sie beide.</translation>
    </message>
    <message>
      <source>This facility's level does not depend on a number, so it is not used.</source>
      <translation>Der Pegel dieser Anlage hängt von keiner Anzahl ab; sie wird daher nicht verwendet.</translation>
    </message>
    <message>
      <source>This facility's level holds at the edge of its site. Draw the site as a polygon.</source>
      <translation>Der Pegel dieser Anlage gilt an ihrem Rand. Zeichnen Sie die Anlage als Polygon.</translation>
    </message>
    <message>
      <source>This façade is too low for a receiver, or another building covers it. Click another façade, or hold Ctrl to place the receiver freely.</source>
      <translation>Diese Fassade ist zu niedrig für einen Immissionsort, oder ein anderes Gebäude verdeckt sie. Klicken Sie auf eine andere Fassade oder halten Sie Strg gedrückt, um den Immissionsort frei zu setzen.</translation>
    </message>
    <message>
      <source>This feature follows an activity. Change the activity instead.</source>
      <translation>Dieses Objekt ist aus einem Betriebsvorgang abgeleitet. Ändern Sie stattdessen den Betriebsvorgang.</translation>
    </message>
    <message>
      <source>This field must be filled.</source>
      <translation>Dieses Feld muss ausgefüllt werden.</translation>
    </message>
    <message>
      <source>This field takes unweighted levels. Put A-weighted octaves into lwa63 to lwa8000.</source>
      <translation>Dieses Feld nimmt unbewertete Pegel auf. Tragen Sie A-bewertete Oktaven in lwa63 bis lwa8000 ein.</translation>
    </message>
    <message>
      <source>This height looks like an elevation: it is counted from the ground, which lies at {ground} m. If it is one, move it to the field elevation.</source>
      <translation>Diese Höhe sieht wie eine absolute Höhe aus, wird aber ab dem Gelände gezählt, das auf {ground} m liegt. Ist sie absolut, tragen Sie sie stattdessen in das Feld elevation ein.</translation>
    </message>
    <message>
      <source>This height no longer fits the imported elevation of {elevation} m. It is taken as edited, and counts. If the elevation is meant, empty the height.</source>
      <translation>Diese Höhe passt nicht mehr zur importierten absoluten Höhe von {elevation} m. Sie gilt als geändert und wird verwendet. Wenn die absolute Höhe gemeint ist, leeren Sie das Feld height.</translation>
    </message>
    <message>
      <source>This is a car park of a plant or shop. Its noise is commercial noise and must not be added to that of public traffic. Calculate it with “Car parks” and “Levels at receivers”.</source>
      <translation>Dies ist der Parkplatz eines Betriebs oder Markts. Er verursacht Gewerbelärm, der nicht zum Lärm des öffentlichen Verkehrs addiert werden darf. Berechnen Sie ihn mit „Parkplätze“ und „Pegel an Immissionsorten“.</translation>
    </message>
    <message>
      <source>This is a matter of judgement, often taken to be so from the first junction with a main road.</source>
      <translation>Das ist eine Frage der Einschätzung; oft wird es ab der ersten Einmündung in eine Hauptverkehrsstraße angenommen.</translation>
    </message>
    <message>
      <source>This is a monitoring measurement. For the comparison with the limits, 3 dB are taken off the rating levels, but not off peaks or prior loads.</source>
      <translation>Es handelt sich um eine Überwachungsmessung. Für den Vergleich mit den Richtwerten werden die Beurteilungspegel um 3 dB vermindert, nicht aber Spitzenpegel und Vorbelastungen.</translation>
    </message>
    <message>
      <source>This is a rough forecast: screening, ground, air and Cmet are left out.</source>
      <translation>Dies ist eine überschlägige Prognose: Abschirmung, Boden, Luft und Cmet bleiben außer Ansatz.</translation>
    </message>
    <message>
      <source>This is empty, so the business is taken to be silent then. Set operates to confirm that.</source>
      <translation>Das Feld ist leer; der Betrieb gilt in diesem Zeitraum daher als geschlossen. Bestätigen Sie das im Feld operates.</translation>
    </message>
    <message>
      <source>This is less than one step of the height. Raise it, or take smaller steps.</source>
      <translation>Das ist weniger als eine Höhenstufe. Erhöhen Sie den Wert, oder wählen Sie kleinere Stufen.</translation>
    </message>
    <message>
      <source>This is more than its hours hold. Shorten the running time or extend the hours.</source>
      <translation>Das ist mehr, als die Betriebszeit fasst. Kürzen Sie die Einwirkzeit oder verlängern Sie die Betriebszeit.</translation>
    </message>
    <message>
      <source>This is more than its lanes carry in an hour. Enter the hourly mean, and the lanes.</source>
      <translation>Das ist mehr, als ihre Fahrstreifen in einer Stunde aufnehmen. Tragen Sie das Stundenmittel und die Fahrstreifen ein.</translation>
    </message>
    <message>
      <source>This is neither yes nor no. Enter yes or no, or 1 or 0.</source>
      <translation>Das ist weder ja noch nein. Geben Sie ja oder nein ein, oder 1 oder 0.</translation>
    </message>
    <message>
      <source>This is no point, line or polygon in WKT. Correct it.</source>
      <translation>Das ist kein Punkt, keine Linie und kein Polygon in WKT. Korrigieren Sie den Wert.</translation>
    </message>
    <message>
      <source>This is not a number in {unit}. Enter one number in that unit.</source>
      <translation>Das ist keine Zahl in {unit}. Geben Sie eine einzelne Zahl in dieser Einheit ein.</translation>
    </message>
    <message>
      <source>This is not a number. Enter one number, such as 12.5 or 12,5.</source>
      <translation>Das ist keine Zahl. Geben Sie eine einzelne Zahl ein, etwa 12,5 oder 12.5.</translation>
    </message>
    <message>
      <source>This is not a whole number. Enter one without decimals.</source>
      <translation>Das ist keine ganze Zahl. Geben Sie eine Zahl ohne Dezimalstellen ein.</translation>
    </message>
    <message>
      <source>This is not the variant applied for. That is “{name}”: {verdict}.</source>
      <translation>Diese Variante wird nicht beantragt. Beantragt ist „{name}“: {verdict}.</translation>
    </message>
    <message>
      <source>This is the car park of a plant or shop, but it is rated as public traffic. Leave it out.</source>
      <translation>Dies ist der Parkplatz eines Betriebs oder Markts, er wird aber als öffentlicher Verkehr beurteilt. Lassen Sie ihn weg.</translation>
    </message>
    <message>
      <source>This is the power of very few cars. An emission level Lm,E of the RLS-90 is about 19 dB lower than the power per metre; enter the traffic instead.</source>
      <translation>Das ist die Schallleistung sehr weniger Pkw. Ein Emissionspegel Lm,E der RLS-90 ist etwa 19 dB niedriger als der längenbezogene Schallleistungspegel; tragen Sie stattdessen den Verkehr ein.</translation>
    </message>
    <message>
      <source>This is the result of an earlier run. Its lim_day and lim_night now count as given, whatever the area type and the rules say. Empty them, or use the original receivers.</source>
      <translation>Dies ist das Ergebnis einer früheren Berechnung. Seine Werte in lim_day und lim_night gelten jetzt als vorgegeben, unabhängig von Gebietsart und Regelwerk. Leeren Sie sie oder verwenden Sie die ursprünglichen Immissionsorte.</translation>
    </message>
    <message>
      <source>This is the variant applied for</source>
      <translation>Diese Variante wird beantragt</translation>
    </message>
    <message>
      <source>This kind of measure has no amount, so the value is not used.</source>
      <translation>Diese Art von Maßnahme hat keinen Betrag, daher wird der Wert nicht verwendet.</translation>
    </message>
    <message>
      <source>This kind of measure needs an amount. Enter the decibels, or the per cent.</source>
      <translation>Diese Art von Maßnahme braucht einen Betrag. Tragen Sie die Dezibel oder die Prozent ein.</translation>
    </message>
    <message>
      <source>This looks like the ground's elevation, but it counts in the place of the height of {height} m. If the height is meant, empty or rename this field.</source>
      <translation>Das sieht nach der Geländehöhe aus, gilt aber anstelle der Höhe von {height} m. Ist die Höhe über Gelände gemeint, leeren Sie dieses Feld oder benennen Sie es um.</translation>
    </message>
    <message>
      <source>This rating is for a workday. On Sundays and holidays a limit is exceeded at these receivers: {names}. Calculate that day as well, or set days to workday for the sources that rest then.</source>
      <translation>Diese Beurteilung gilt für einen Werktag. An Sonn- und Feiertagen wird an diesen Immissionsorten ein Richtwert überschritten: {names}. Berechnen Sie auch diesen Tag oder setzen Sie days bei den Quellen, die dann ruhen, auf workday.</translation>
    </message>
    <message>
      <source>This result is out of date. Calculate it again first.</source>
      <translation>Dieses Ergebnis ist veraltet. Berechnen Sie es zuerst neu.</translation>
    </message>
    <message>
      <source>This study is about “{facility}”.</source>
      <translation>Gegenstand dieser Untersuchung ist „{facility}“.</translation>
    </message>
    <message>
      <source>This train stands outside a table. Put it between the headings and the sums.</source>
      <translation>Dieser Zug steht außerhalb einer Tabelle. Setzen Sie ihn zwischen die Überschriften und die Summen.</translation>
    </message>
    <message>
      <source>This value is not known. Use one of these: {keys}.</source>
      <translation>Dieser Wert ist unbekannt. Verwenden Sie einen von diesen: {keys}.</translation>
    </message>
    <message>
      <source>Threads</source>
      <translation>Threads</translation>
    </message>
    <message>
      <source>Three buildings</source>
      <translation>Drei Gebäude</translation>
    </message>
    <message>
      <source>Three buildings, passed at an angle</source>
      <translation>Drei Gebäude, schräg passiert</translation>
    </message>
    <message>
      <source>Three kinds of ground</source>
      <translation>Drei Bodenarten</translation>
    </message>
    <message>
      <source>Three kinds of ground, alternative method</source>
      <translation>Drei Bodenarten, alternatives Verfahren</translation>
    </message>
    <message>
      <source>Threshold of harm to health reached</source>
      <translation>Schwelle der Gesundheitsgefährdung erreicht</translation>
    </message>
    <message>
      <source>Threshold of harm to health reached at night</source>
      <translation>Schwelle der Gesundheitsgefährdung nachts erreicht</translation>
    </message>
    <message>
      <source>Threshold of harm to health reached by day</source>
      <translation>Schwelle der Gesundheitsgefährdung tags erreicht</translation>
    </message>
    <message>
      <source>Tiles are calculated and saved one by one. The levels do not depend on their size.</source>
      <translation>Die Kacheln werden einzeln berechnet und gespeichert. Die Pegel hängen nicht von ihrer Größe ab.</translation>
    </message>
    <message>
      <source>Tiles that were updated from the cache: {count}.</source>
      <translation>Aus dem Cache aktualisierte Kacheln: {count}.</translation>
    </message>
    <message>
      <source>Time correction</source>
      <translation>Zeitkorrektur</translation>
    </message>
    <message>
      <source>Time correction at night</source>
      <translation>Zeitkorrektur nachts</translation>
    </message>
    <message>
      <source>Time correction by day</source>
      <translation>Zeitkorrektur tags</translation>
    </message>
    <message>
      <source>Time evaluated</source>
      <translation>Ausgewertete Zeit</translation>
    </message>
    <message>
      <source>Time limit [s]</source>
      <translation>Zeitgrenze [s]</translation>
    </message>
    <message>
      <source>Time limit of the solver [s]</source>
      <translation>Zeitlimit der Optimierung [s]</translation>
    </message>
    <message>
      <source>Time of day</source>
      <translation>Uhrzeit</translation>
    </message>
    <message>
      <source>Time of the measurement</source>
      <translation>Messzeit</translation>
    </message>
    <message>
      <source>Time open</source>
      <translation>Öffnungsdauer</translation>
    </message>
    <message>
      <source>Title</source>
      <translation>Titel</translation>
    </message>
    <message>
      <source>To be completed</source>
      <translation>Zu ergänzen</translation>
    </message>
    <message>
      <source>To take in the terrain lines, the raster terrain was simplified by about {tolerance} m. A smaller area keeps more detail.</source>
      <translation>Um die Geländelinien aufzunehmen, wurde das Geländeraster um etwa {tolerance} m vereinfacht. Bei einem kleineren Gebiet bleiben mehr Einzelheiten erhalten.</translation>
    </message>
    <message>
      <source>To the nearest decibel</source>
      <translation>Auf ganze Dezibel runden</translation>
    </message>
    <message>
      <source>Tolerance [dB]</source>
      <translation>Toleranz [dB]</translation>
    </message>
    <message>
      <source>Top speed</source>
      <translation>Höchstgeschwindigkeit</translation>
    </message>
    <message>
      <source>Total</source>
      <translation>Summe</translation>
    </message>
    <message>
      <source>Total load</source>
      <translation>Gesamtbelastung</translation>
    </message>
    <message>
      <source>Total load against the limit</source>
      <translation>Vergleich der Gesamtbelastung mit dem Richtwert</translation>
    </message>
    <message>
      <source>Total load at most 1 dB over the limit (TA Lärm 3.2.1, paragraph 3)</source>
      <translation>Gesamtbelastung höchstens 1 dB über dem Richtwert (Nr. 3.2.1 Abs. 3 TA Lärm)</translation>
    </message>
    <message>
      <source>Total load at night</source>
      <translation>Gesamtbelastung nachts</translation>
    </message>
    <message>
      <source>Total load by day</source>
      <translation>Gesamtbelastung tags</translation>
    </message>
    <message>
      <source>Total load on Sundays and holidays</source>
      <translation>Gesamtbelastung an Sonn- und Feiertagen</translation>
    </message>
    <message>
      <source>Total load on workdays</source>
      <translation>Gesamtbelastung an Werktagen</translation>
    </message>
    <message>
      <source>Total load, rounded</source>
      <translation>Gesamtbelastung, gerundet</translation>
    </message>
    <message>
      <source>Touching parts of one height that share a flat roof, which moves by 1 m at most: {count}.</source>
      <translation>Aneinandergrenzende Gebäudeteile gleicher Höhe mit einem gemeinsamen flachen Dach, das sich dadurch um höchstens 1 m verschiebt: {count}.</translation>
    </message>
    <message>
      <source>Track in the street</source>
      <translation>Straßenbündiger Bahnkörper</translation>
    </message>
    <message>
      <source>Traffic and its emission</source>
      <translation>Verkehr und seine Emissionen</translation>
    </message>
    <message>
      <source>Traffic check</source>
      <translation>Prüfung des Anlagenverkehrs</translation>
    </message>
    <message>
      <source>Traffic levels</source>
      <translation>Verkehrslärmpegel</translation>
    </message>
    <message>
      <source>Traffic levels at receivers</source>
      <translation>Verkehrslärm an Immissionsorten</translation>
    </message>
    <message>
      <source>Traffic lights and roundabouts are not imported. Mark each with a point in a layer of junctions.</source>
      <translation>Lichtzeichenanlagen und Kreisverkehre werden nicht importiert. Setzen Sie für jeden Knotenpunkt einen Punkt in einen Layer der Knotenpunkte.</translation>
    </message>
    <message>
      <source>Traffic lights and roundabouts. They raise the emission of all roads within 120 m.</source>
      <translation>Lichtzeichenanlagen und Kreisverkehre. Sie erhöhen die Emission aller Straßen im Umkreis von 120 m.</translation>
    </message>
    <message>
      <source>Traffic noise</source>
      <translation>Verkehrslärm</translation>
    </message>
    <message>
      <source>Traffic noise is to be reduced</source>
      <translation>Verkehrsgeräusche sind zu vermindern</translation>
    </message>
    <message>
      <source>Traffic noise map</source>
      <translation>Verkehrslärmkarte</translation>
    </message>
    <message>
      <source>Traffic noise map without the planned buildings</source>
      <translation>Verkehrslärmkarte ohne die geplanten Gebäude</translation>
    </message>
    <message>
      <source>Traffic noise study, from roads and railways to stipulations</source>
      <translation>Verkehrslärmuntersuchung, von Straße und Schiene bis zu den Festsetzungen</translation>
    </message>
    <message>
      <source>Traffic on public roads</source>
      <translation>Verkehr auf öffentlichen Straßen</translation>
    </message>
    <message>
      <source>Traffic on public roads (TA Lärm 7.4)</source>
      <translation>Verkehr auf öffentlichen Straßen (Nr. 7.4 TA Lärm)</translation>
    </message>
    <message>
      <source>Traffic rules: 0.05 m before the façade</source>
      <translation>Verkehrslärm: 0,05 m vor der Fassade</translation>
    </message>
    <message>
      <source>Trains</source>
      <translation>Züge</translation>
    </message>
    <message>
      <source>Trains at night</source>
      <translation>Züge nachts</translation>
    </message>
    <message>
      <source>Trains by day</source>
      <translation>Züge tags</translation>
    </message>
    <message>
      <source>Trains on this track fall by 20 ‰ or more for 500 m or more, so cast-iron blocks brake.</source>
      <translation>Die Züge dieses Gleises fahren mindestens 500 m mit mindestens 20 ‰ bergab, sodass Graugussklötze bremsen.</translation>
    </message>
    <message>
      <source>Trams held to 30 km/h, without points or stops</source>
      <translation>Straßenbahn dauerhaft bis 30 km/h, ohne Weichen und Haltestellen</translation>
    </message>
    <message>
      <source>Triangulated: {points} spot heights and {lines} lines. The terrain ends at the outermost.</source>
      <translation>Zu Dreiecken vermascht: {points} Höhenpunkte und {lines} Linien. Das Gelände endet an den äußersten.</translation>
    </message>
    <message>
      <source>Tunnels, whose mouths are not calculated</source>
      <translation>Tunnel, deren Portale nicht berechnet werden</translation>
    </message>
    <message>
      <source>Turned by 137°</source>
      <translation>Um 137° gedreht</translation>
    </message>
    <message>
      <source>Turned by 251° and moved to UTM</source>
      <translation>Um 251° gedreht und nach UTM verschoben</translation>
    </message>
    <message>
      <source>Turns a level measured at a distance from a source, or round a machine, into its sound power.

Give level and distance; for a machine, also its sizes box_l, box_w and box_h. Enter the bare reading: surcharges belong in kt and ki, which the rating adds. Over long distances, fill in the ground factor g.</source>
      <translation>Rechnet einen Pegel, der in einem Abstand von einer Quelle oder rund um eine Maschine gemessen wurde, in deren Schallleistung um.

Geben Sie level und distance an, für eine Maschine auch ihre Abmessungen box_l, box_w und box_h. Tragen Sie den reinen Messwert ein: Zuschläge gehören in kt und ki und werden bei der Beurteilung addiert. Füllen Sie bei großen Abständen den Bodenfaktor g aus.</translation>
    </message>
    <message>
      <source>Turns a noise map into coloured bands and labelled lines of equal level. By default the bands are the 5 dB classes from 35 to 80 dB(A); a map of differences has classes of its own.

A band holds the levels over its lower limit and up to its upper one. Levels are interpolated between the cell centres. Cells without a level, such as those inside buildings, belong to no band.</source>
      <translation>Macht aus einer Lärmkarte farbige Flächen und beschriftete Linien gleichen Pegels. Vorgabe sind die 5-dB-Klassen von 35 bis 80 dB(A); eine Differenzkarte hat eigene Klassen.

Eine Fläche umfasst die Pegel über ihrer unteren bis einschließlich ihrer oberen Grenze. Zwischen den Zellmitten wird interpoliert. Zellen ohne Pegel, etwa in Gebäuden, gehören zu keiner Fläche.</translation>
    </message>
    <message>
      <source>Turns a traffic noise map into the relevant outdoor levels of DIN 4109:2018, for day rooms and for bedrooms, and into the areas for a zoning plan: the noise level ranges, where bedrooms need ventilation, and where outdoor living areas need protection.

A plan does not say which house is built first. So calculate the traffic map without the planned buildings, at the height of the loudest storey. If you give a map of a second height, the louder counts in each cell.

The rules are those of “Outdoor levels at façades (DIN 4109)”.</source>
      <translation>Macht aus einer Verkehrslärmkarte die maßgeblichen Außenlärmpegel nach DIN 4109:2018 für Aufenthaltsräume und für Schlafräume sowie die Flächen für einen Bebauungsplan: die Lärmpegelbereiche, wo Schlafräume eine Lüftung und wo Außenwohnbereiche Schutz brauchen.

Ein Plan bestimmt nicht, welches Haus zuerst gebaut wird. Berechnen Sie die Verkehrslärmkarte daher ohne die geplanten Gebäude, in der Höhe des lautesten Geschosses. Geben Sie die Karte einer zweiten Höhe an, zählt in jeder Zelle die lautere.

Es gelten die Regeln von „Außenlärmpegel an Fassaden (DIN 4109)“.</translation>
    </message>
    <message>
      <source>Turns building data into footprints with heights: CityGML 1.0 to 3.0 and CityJSON in LoD1 or LoD2, the states' 3D shapefiles, ALKIS extracts in NAS, and the closed polylines of a site plan in DXF. Each building part becomes a footprint of its own.

The calculation takes every roof as flat. The mean height of a pitched roof is the default; the ridge screens more than the real roof, and the eaves screen less. ALKIS rarely states heights, so there they come from the storeys or are assumed. The field “h_source” tells which.</source>
      <translation>Macht aus Gebäudedaten Grundrisse mit Höhen: CityGML 1.0 bis 3.0 und CityJSON in LoD1 oder LoD2, die 3D-Shapefiles der Länder, ALKIS-Auszüge im NAS-Format und die geschlossenen Polylinien eines Lageplans in DXF. Jeder Gebäudeteil wird ein eigener Grundriss.

Die Berechnung behandelt jedes Dach als Flachdach. Vorgabe ist die mittlere Höhe eines geneigten Dachs; die Firsthöhe schirmt stärker ab als das wirkliche Dach, die Traufhöhe schwächer. ALKIS enthält selten Höhen; dort werden sie aus den Geschossen abgeleitet oder angenommen. Die Herkunft steht im Feld „h_source“.</translation>
    </message>
    <message>
      <source>Turns car parks into area sources by the Parkplatzlärmstudie (6th edition), with the combined or the separate method.

Give each its kind and size, and its movements: either as numbers (n_day, and n_night for the loudest night hour) or as the study's rates (rate_day, rate_night). Arriving and leaving are one movement each.

Day and night become sources of their own. K_I goes into the field ki, which the rating adds.</source>
      <translation>Macht aus Parkplätzen Flächenquellen nach der Parkplatzlärmstudie (6. Auflage), im zusammengefassten oder im getrennten Verfahren.

Geben Sie für jeden Parkplatz Art und Größe sowie die Bewegungen an: entweder als Anzahl (n_day, und n_night für die lauteste Nachtstunde) oder als Bewegungshäufigkeit der Studie (rate_day, rate_night). An- und Abfahrt sind je eine Bewegung.

Tag und Nacht werden zu eigenen Quellen. K_I kommt in das Feld ki und wird bei der Beurteilung addiert.</translation>
    </message>
    <message>
      <source>Turns car parks, routes, events and halls into sources, rates them at the receivers and writes the report. One of QGIS's own algorithms picks out the receivers that fail or stay open.

Give the activities that the business has, and leave the others empty. A hall screens and reflects only if it is among the buildings too, with the same height.</source>
      <translation>Macht aus Parkplätzen, Fahrwegen, Einzelvorgängen und Hallen Quellen, beurteilt sie an den Immissionsorten und schreibt den Bericht. Ein Algorithmus von QGIS sucht die Immissionsorte heraus, deren Richtwert überschritten oder deren Bewertung offen ist.

Geben Sie die Betriebsvorgänge an, die es im Betrieb gibt, und lassen Sie die übrigen leer. Eine Halle schirmt nur ab und reflektiert nur, wenn sie mit derselben Höhe auch unter den Gebäuden ist.</translation>
    </message>
    <message>
      <source>Turns lorry stops, loading, refrigeration, trolleys and plant into sources. Points, lines and polygons keep their shape.

For events, choose one from the catalogue and give n_day (between 6 and 22 h) and n_night (in the loudest night hour). A pallet makes two movements. For events of your own, give lw_1h, or lw_run and duration.

For plant, give lw_run with hours and minutes, and lw_night if it is turned down at night.</source>
      <translation>Macht aus Lkw-Halten, Verladungen, Kühlaggregaten, Einkaufswagen und technischen Anlagen Quellen. Punkte, Linien und Polygone behalten ihre Form.

Wählen Sie für Einzelvorgänge einen aus dem Katalog und geben Sie n_day (zwischen 6 und 22 Uhr) und n_night (in der lautesten Nachtstunde) an. Eine Palette ergibt zwei Bewegungen. Für eigene Vorgänge geben Sie lw_1h an oder lw_run und duration.

Für Anlagen geben Sie lw_run mit hours und minutes an, dazu lw_night, wenn sie nachts gedrosselt laufen.</translation>
    </message>
    <message>
      <source>Turns roads into line sources by the emission model of the RLS-19: cars and two classes of lorries, motorcycles, speed, surface, gradient, traffic lights, roundabouts and multiple reflections. Day and night become sources of their own.

It is meant for roads on a plant's premises, whose sound spreads by ISO 9613-2. For public roads, use “Traffic levels at receivers” and “Traffic noise map”, which follow the RLS-19 throughout.</source>
      <translation>Macht aus Straßen Linienquellen nach dem Emissionsmodell der RLS-19: Pkw und zwei Lkw-Gruppen, Motorräder, Geschwindigkeit, Deckschicht, Längsneigung, Lichtzeichenanlagen, Kreisverkehre und Mehrfachreflexionen. Tag und Nacht werden zu eigenen Quellen.

Gedacht ist es für Straßen auf dem Betriebsgelände, deren Ausbreitung nach ISO 9613-2 berechnet wird. Verwenden Sie für öffentliche Straßen „Verkehrslärm an Immissionsorten“ und „Verkehrslärmkarte“, die durchgehend den RLS-19 folgen.</translation>
    </message>
    <message>
      <source>Turns sports grounds, playgrounds, lifts, tracks and shooting ranges into sources, from the guide values in table 15 of Umweltinformation Lärm (UBA-94-097). They suit a first estimate.

A level at the edge of a site becomes its power per square metre, raised where a small site would not reach it, so draw such sites as polygons. A level at a distance becomes the power that gives it there. Both hold 4 m above the ground.

Football, tennis and people take their sound power from the field number. These figures follow VDI 3770, but have not been compared with it. Football, tennis and kickabout pitches are sports noise unless noise_kind says otherwise.</source>
      <translation>Macht aus Sportplätzen, Spielplätzen, Liften, Bahnen und Schießständen Quellen, nach den Anhaltswerten in Tabelle 15 der Umweltinformation Lärm (UBA-94-097). Sie eignen sich für eine erste Abschätzung.

Ein Pegel am Rand einer Anlage wird zu ihrem flächenbezogenen Schallleistungspegel, erhöht, wo eine kleine Anlage ihn sonst nicht erreicht; zeichnen Sie solche Anlagen deshalb als Polygone. Ein Pegel in einem Abstand wird zu der Schallleistung, die ihn dort ergibt. Beide gelten in 4 m Höhe.

Fußball, Tennis und Personen erhalten ihre Schallleistung aus dem Feld number. Diese Werte folgen der VDI 3770, sind aber nicht mit ihr abgeglichen. Fußball, Tennis und Bolzplätze sind Sportlärm, sofern noise_kind nichts anderes sagt.</translation>
    </message>
    <message>
      <source>Turns the activities of a noise model into features of its source layers, in the place of those made before. It changes the model's file. Sources that you drew or imported are kept.

The dialogs do this by themselves. Scripts, models and qgis_process need it after an activity has changed: until then, calculations refuse the model's sources.</source>
      <translation>Macht aus den Betriebsvorgängen eines Lärmmodells Objekte seiner Quellen-Layer, anstelle der zuvor erzeugten. Die Datei des Modells wird dabei geändert. Gezeichnete und importierte Quellen bleiben erhalten.

Die Dialoge tun das von selbst. Skripte, Modelle und qgis_process brauchen diesen Schritt, wenn sich ein Betriebsvorgang geändert hat: Bis dahin lehnen Berechnungen die Quellen des Modells ab.</translation>
    </message>
    <message>
      <source>Turns the level inside halls into sources on their walls, roofs, gates, windows and openings, by EN 12354-4.

Give each hall its height, what its walls and roof are made of, and its use, its level inside, or its machines and absorption. Draw gates, windows and openings as points on the wall, with their area and the height of their middle.

The halls must also be among the buildings of the calculation, with the same height, so that they screen their own sources. On uneven ground, give the terrain of the calculation here too.</source>
      <translation>Macht aus dem Innenpegel von Hallen Quellen an deren Wänden, Dächern, Toren, Fenstern und Öffnungen, nach EN 12354-4.

Geben Sie für jede Halle die Höhe und die Bauart von Wänden und Dach an, dazu ihre Nutzung, ihren Innenpegel oder ihre Maschinen und Absorption. Zeichnen Sie Tore, Fenster und Öffnungen als Punkte auf die Wand, mit ihrer Fläche und der Höhe ihrer Mitte.

Die Hallen müssen mit derselben Höhe auch unter den Gebäuden der Berechnung sein, damit sie ihre eigenen Quellen abschirmen. Geben Sie bei unebenem Boden auch hier das Gelände der Berechnung an.</translation>
    </message>
    <message>
      <source>Turns the roads of OpenStreetMap or of a road authority into public roads for the RLS-19, with class, speed, lanes, direction, paving and bridges. Paths, service roads and tunnels are left out.

No count is invented. Counts come from a field of the layer, or from what you enter by a road's number or name. A road without one gets an empty dtv, and a calculation refuses it until you fill that in.

The table of assumptions lists every value that the data do not state. Check it, above all the speeds.</source>
      <translation>Macht aus den Straßen von OpenStreetMap oder einer Straßenbauverwaltung öffentliche Straßen für die RLS-19, mit Gattung, Geschwindigkeit, Fahrstreifen, Richtung, Pflaster und Brücken. Wege, Zufahrten und Tunnel bleiben weg.

Verkehrsstärken werden nie erfunden. Sie stammen aus einem Feld des Layers oder aus Ihrer Eingabe je Straßennummer oder Name. Bei einer Straße ohne Verkehrsstärke bleibt dtv leer, und eine Berechnung weist sie zurück, bis Sie es ausfüllen.

Die Tabelle der Annahmen nennt jeden Wert, der nicht in den Daten steht. Prüfen Sie sie, vor allem die Geschwindigkeiten.</translation>
    </message>
    <message>
      <source>Turns the routes on a works yard into line sources.

Give each its vehicle and its passes: n_day between 6 and 22 h, and n_night in the loudest night hour. A lorry that comes and goes along one line makes two passes. Where lorries shunt, enter 3 to 5 dB in shunting, and 3 dB in kt for a reversing alarm.

For a fork-lift or a works railway, give one measured pass: pass_lae, or pass_leq and pass_s, with pass_dist.

Day and night become sources of their own.</source>
      <translation>Macht aus den Fahrwegen auf einem Betriebsgelände Linienquellen.

Geben Sie für jeden Fahrweg das Fahrzeug und die Fahrten an: n_day zwischen 6 und 22 Uhr und n_night in der lautesten Nachtstunde. Ein Lkw, der auf derselben Linie an- und abfährt, ergibt zwei Fahrten. Wo Lkw rangieren, tragen Sie 3 bis 5 dB in shunting ein, für einen Rückfahrwarner 3 dB in kt.

Für einen Stapler oder eine Werksbahn geben Sie eine gemessene Vorbeifahrt an: pass_lae oder pass_leq und pass_s, jeweils mit pass_dist.

Tag und Nacht werden zu eigenen Quellen.</translation>
    </message>
    <message>
      <source>Two outputs would be written to “{output}”. Give each its own file or layer name.</source>
      <translation>Zwei Ausgaben würden nach „{output}“ geschrieben. Geben Sie jeder einen eigenen Datei- oder Layernamen.</translation>
    </message>
    <message>
      <source>Two walls</source>
      <translation>Zwei Wände</translation>
    </message>
    <message>
      <source>Type of source</source>
      <translation>Quellentyp</translation>
    </message>
    <message>
      <source>TÜV Rheinland, Handwerk und Wohnen, quoted second-hand</source>
      <translation>TÜV Rheinland, Handwerk und Wohnen, nach einer Sekundärquelle zitiert</translation>
    </message>
    <message>
      <source>TÜV Rheinland: Handwerk und Wohnen – bessere Nachbarschaft durch technischen Wandel, 1993/2005 (figures quoted second-hand)</source>
      <translation>TÜV Rheinland: Handwerk und Wohnen – bessere Nachbarschaft durch technischen Wandel, 1993/2005 (Werte nach einer Sekundärquelle zitiert)</translation>
    </message>
    <message>
      <source>Umweltbundesamt, Schallemission von Betriebstypen und Flächenwidmung (M-154, 2002), chapter 9</source>
      <translation>Umweltbundesamt, Schallemission von Betriebstypen und Flächenwidmung (M-154, 2002), Kapitel 9</translation>
    </message>
    <message>
      <source>Umweltbundesamt, Schallemission von Betriebstypen und Flächenwidmung (M-154, 2002), table 2</source>
      <translation>Umweltbundesamt, Schallemission von Betriebstypen und Flächenwidmung (M-154, 2002), Tabelle 2</translation>
    </message>
    <message>
      <source>Umweltinformation Lärm, UBA-94-097, 6.2.3</source>
      <translation>Umweltinformation Lärm, UBA-94-097, 6.2.3</translation>
    </message>
    <message>
      <source>Umweltinformation Lärm, UBA-94-097, 7.3</source>
      <translation>Umweltinformation Lärm, UBA-94-097, 7.3</translation>
    </message>
    <message>
      <source>Umweltinformation Lärm, UBA-94-097, table 15, after ÖAL-Richtlinie 21, Blatt 3</source>
      <translation>Umweltinformation Lärm, UBA-94-097, Tabelle 15, nach ÖAL-Richtlinie 21, Blatt 3</translation>
    </message>
    <message>
      <source>Umweltinformation Lärm, UBA-94-097, table 6</source>
      <translation>Umweltinformation Lärm, UBA-94-097, Tabelle 6</translation>
    </message>
    <message>
      <source>Unbuilt land</source>
      <translation>Unbebaute Flächen</translation>
    </message>
    <message>
      <source>Undecided</source>
      <translation>Offen</translation>
    </message>
    <message>
      <source>Under DIN 18005 a plant is rated in the times of TA Lärm: with rest periods, and in the loudest night hour. Only public traffic is averaged over the whole night.</source>
      <translation>Nach DIN 18005 wird eine Anlage in den Beurteilungszeiten der TA Lärm beurteilt: mit Ruhezeiten und in der lautesten Nachtstunde. Nur öffentlicher Verkehr wird über die ganze Nacht gemittelt.</translation>
    </message>
    <message>
      <source>Under these rules the night is not from 22 to 6 h. Draw other times as a variant instead.</source>
      <translation>Nach diesem Regelwerk dauert die Nacht nicht von 22 bis 6 Uhr. Legen Sie andere Zeiten stattdessen als Variante an.</translation>
    </message>
    <message>
      <source>Under these rules the night may move from {earliest} to {latest} h. Enter a shift within that.</source>
      <translation>Nach diesem Regelwerk darf die Nacht um {earliest} bis {latest} h verschoben werden. Geben Sie einen Wert in diesem Bereich ein.</translation>
    </message>
    <message>
      <source>Under § 1 (4) BauNVO an industrial area (GI) needs a plot with no contingent at all (BVerwG 4 CN 5.19, 2021). Every plot in this calculation has one.</source>
      <translation>Nach § 1 Abs. 4 BauNVO braucht ein Industriegebiet (GI) eine Teilfläche ganz ohne Kontingent (BVerwG 4 CN 5.19, 2021). In dieser Berechnung hat jede Teilfläche eines.</translation>
    </message>
    <message>
      <source>Undo</source>
      <translation>Rückgängig</translation>
    </message>
    <message>
      <source>Unit</source>
      <translation>Einheit</translation>
    </message>
    <message>
      <source>Unit of the size</source>
      <translation>Einheit der Bezugsgröße</translation>
    </message>
    <message>
      <source>Unrounded</source>
      <translation>Nicht runden</translation>
    </message>
    <message>
      <source>Up</source>
      <translation>Aufrunden</translation>
    </message>
    <message>
      <source>Up to this level</source>
      <translation>Bis zu diesem Pegel</translation>
    </message>
    <message>
      <source>Update sources from activities</source>
      <translation>Quellen aus Betriebsvorgängen aktualisieren</translation>
    </message>
    <message>
      <source>Upper 90 % level</source>
      <translation>Obere 90-%-Vertrauensgrenze</translation>
    </message>
    <message>
      <source>Upper 90 % level at night</source>
      <translation>Obere 90-%-Vertrauensgrenze nachts</translation>
    </message>
    <message>
      <source>Upper 90 % level by day</source>
      <translation>Obere 90-%-Vertrauensgrenze tags</translation>
    </message>
    <message>
      <source>Urban area</source>
      <translation>Urbanes Gebiet</translation>
    </message>
    <message>
      <source>Use</source>
      <translation>Nutzung</translation>
    </message>
    <message>
      <source>Used with g.</source>
      <translation>Wird zusammen mit g verwendet.</translation>
    </message>
    <message>
      <source>Usual practice, unconfirmed</source>
      <translation>Übliche Praxis, unbestätigt</translation>
    </message>
    <message>
      <source>VDI 3770, not compared with the guideline</source>
      <translation>VDI 3770, nicht mit der Richtlinie abgeglichen</translation>
    </message>
    <message>
      <source>Value</source>
      <translation>Wert</translation>
    </message>
    <message>
      <source>Value of the area type</source>
      <translation>Wert der Gebietsart</translation>
    </message>
    <message>
      <source>Values that stay NoData, since one map is silent there and the other is not: {count}.</source>
      <translation>Werte, die NoData bleiben, weil dort nur eine der Karten Schall enthält: {count}.</translation>
    </message>
    <message>
      <source>Values that stay NoData, since the total does not stand clear of the part: {count}.</source>
      <translation>Werte, die NoData bleiben, weil sich die Summe nicht vom Anteil abhebt: {count}.</translation>
    </message>
    <message>
      <source>Variant</source>
      <translation>Variante</translation>
    </message>
    <message>
      <source>Variant “{name}”</source>
      <translation>Variante „{name}“</translation>
    </message>
    <message>
      <source>Variant: {name}</source>
      <translation>Variante: {name}</translation>
    </message>
    <message>
      <source>Variants side by side</source>
      <translation>Vergleich der Varianten</translation>
    </message>
    <message>
      <source>Vehicle</source>
      <translation>Fahrzeug</translation>
    </message>
    <message>
      <source>Vehicle units</source>
      <translation>Fahrzeugeinheiten</translation>
    </message>
    <message>
      <source>Vehicles a day (DTV)</source>
      <translation>Kfz je Tag (DTV)</translation>
    </message>
    <message>
      <source>Vehicles a day, by road</source>
      <translation>Kfz je Tag, nach Straße</translation>
    </message>
    <message>
      <source>Vehicles an hour</source>
      <translation>Fahrzeuge je Stunde</translation>
    </message>
    <message>
      <source>Vehicles at night</source>
      <translation>Verkehrsstärke nachts</translation>
    </message>
    <message>
      <source>Vehicles by day</source>
      <translation>Verkehrsstärke tags</translation>
    </message>
    <message>
      <source>Ventilation</source>
      <translation>Lüftung</translation>
    </message>
    <message>
      <source>Verdict</source>
      <translation>Bewertung</translation>
    </message>
    <message>
      <source>Verdict at night</source>
      <translation>Bewertung nachts</translation>
    </message>
    <message>
      <source>Verdict by day</source>
      <translation>Bewertung tags</translation>
    </message>
    <message>
      <source>Verdict of the variant applied for</source>
      <translation>Bewertung der beantragten Variante</translation>
    </message>
    <message>
      <source>Verdict on the project</source>
      <translation>Bewertung des Vorhabens</translation>
    </message>
    <message>
      <source>Verdict on the railways alone</source>
      <translation>Bewertung der Schienenwege allein</translation>
    </message>
    <message>
      <source>Verdict on the roads alone</source>
      <translation>Bewertung der Straßen allein</translation>
    </message>
    <message>
      <source>Verdict open</source>
      <translation>Bewertung offen</translation>
    </message>
    <message>
      <source>Verdicts</source>
      <translation>Bewertungen</translation>
    </message>
    <message>
      <source>Verdicts, each with the rule that decides it</source>
      <translation>Bewertungen mit der jeweils maßgeblichen Regel</translation>
    </message>
    <message>
      <source>Verkehrslärmschutzverordnung (16. BImSchV) of 12 June 1990, as amended</source>
      <translation>Verkehrslärmschutzverordnung (16. BImSchV) vom 12. Juni 1990, in der geltenden Fassung</translation>
    </message>
    <message>
      <source>Vertical noise map</source>
      <translation>Schnittlärmkarte</translation>
    </message>
    <message>
      <source>Vertical section</source>
      <translation>Vertikalschnitt</translation>
    </message>
    <message>
      <source>Vertical traffic noise map</source>
      <translation>Schnittlärmkarte des Verkehrs</translation>
    </message>
    <message>
      <source>Village area</source>
      <translation>Dorfgebiet</translation>
    </message>
    <message>
      <source>Village residential area</source>
      <translation>Dörfliches Wohngebiet</translation>
    </message>
    <message>
      <source>Volume of the protected room</source>
      <translation>Volumen des schutzbedürftigen Raums</translation>
    </message>
    <message>
      <source>Wall</source>
      <translation>Wand</translation>
    </message>
    <message>
      <source>Wall and reflector</source>
      <translation>Wand und Reflektor</translation>
    </message>
    <message>
      <source>Wall area</source>
      <translation>Wandfläche</translation>
    </message>
    <message>
      <source>Wall area [m²]</source>
      <translation>Wandfläche [m²]</translation>
    </message>
    <message>
      <source>Wall area and remaining excess</source>
      <translation>Wandfläche und verbleibende Überschreitung</translation>
    </message>
    <message>
      <source>Wall area and the reduction that is still needed</source>
      <translation>Wandfläche und noch nötige Minderung</translation>
    </message>
    <message>
      <source>Wall on top</source>
      <translation>Aufgesetzte Wand</translation>
    </message>
    <message>
      <source>Wall with a sloping top on rising terrain</source>
      <translation>Wand mit geneigter Oberkante auf ansteigendem Gelände</translation>
    </message>
    <message>
      <source>Wall: mass [kg/m²]</source>
      <translation>Wand: flächenbezogene Masse [kg/m²]</translation>
    </message>
    <message>
      <source>Wall; green where it absorbs</source>
      <translation>Wand; grün, wo sie absorbiert</translation>
    </message>
    <message>
      <source>Walls</source>
      <translation>Wände</translation>
    </message>
    <message>
      <source>Walls against plant noise</source>
      <translation>Wände gegen Anlagenlärm</translation>
    </message>
    <message>
      <source>Walls against traffic noise</source>
      <translation>Wände gegen Verkehrslärm</translation>
    </message>
    <message>
      <source>Walls of the plans</source>
      <translation>Wände der Pläne</translation>
    </message>
    <message>
      <source>Walls of {area} m²</source>
      <translation>Wände von {area} m²</translation>
    </message>
    <message>
      <source>Walls, for multiple reflections</source>
      <translation>Wände, für Mehrfachreflexionen</translation>
    </message>
    <message>
      <source>Warning</source>
      <translation>Warnung</translation>
    </message>
    <message>
      <source>Warnings</source>
      <translation>Warnungen</translation>
    </message>
    <message>
      <source>Warnings of this run</source>
      <translation>Warnungen dieses Rechenlaufs</translation>
    </message>
    <message>
      <source>Warnings: {count}</source>
      <translation>Warnungen: {count}</translation>
    </message>
    <message>
      <source>Water counts only for railways.</source>
      <translation>Wasser zählt nur für Schienenwege.</translation>
    </message>
    <message>
      <source>Water surfaces</source>
      <translation>Wasserflächen</translation>
    </message>
    <message>
      <source>Weather Cmet</source>
      <translation>Meteorologische Korrektur Cmet</translation>
    </message>
    <message>
      <source>Weather and conditions of propagation</source>
      <translation>Wetter und Schallausbreitungsbedingungen</translation>
    </message>
    <message>
      <source>Weekend home area</source>
      <translation>Wochenendhausgebiet</translation>
    </message>
    <message>
      <source>Weigh walls, banks, distances and the layout of rooms first. Insulation is the last resort.</source>
      <translation>Wägen Sie zuerst Wände, Wälle, Abstände und die Anordnung der Räume ab. Passiver Schallschutz ist das letzte Mittel.</translation>
    </message>
    <message>
      <source>Weight</source>
      <translation>Gewicht</translation>
    </message>
    <message>
      <source>Weight of the adjoining area</source>
      <translation>Gewicht des angrenzenden Gebiets</translation>
    </message>
    <message>
      <source>Weighted insulation</source>
      <translation>Bewertetes Schalldämm-Maß</translation>
    </message>
    <message>
      <source>What could be done at the sources, and what it costs. The plan of measures chooses among them.</source>
      <translation>Was an den Quellen getan werden könnte und was es kostet. Der Maßnahmenplan wählt daraus.</translation>
    </message>
    <message>
      <source>What is out of date is calculated first. You see any new warning before the report is written.</source>
      <translation>Was veraltet ist, wird zuerst berechnet. Neue Warnungen sehen Sie, bevor das Gutachten geschrieben wird.</translation>
    </message>
    <message>
      <source>What it is made of. With an opening for a roof, the sides are only walls.</source>
      <translation>Woraus es besteht. Mit einer Öffnung als Dach sind die Seiten nur Wände.</translation>
    </message>
    <message>
      <source>What it is made of; gives the sound insulation.</source>
      <translation>Die Bauart; liefert das Schalldämm-Maß.</translation>
    </message>
    <message>
      <source>What lies at elevation 0, while all else lies at {lowest} m or higher, is taken to have no elevation and is left out. Features: {count}, the first being {feature}.</source>
      <translation>Was auf der Höhe 0 liegt, während alles andere auf {lowest} m oder höher liegt, gilt als ohne Höhe und wird ausgelassen. Objekte: {count}, das erste ist {feature}.</translation>
    </message>
    <message>
      <source>What lr_day and lr_night hold</source>
      <translation>Inhalt von lr_day und lr_night</translation>
    </message>
    <message>
      <source>What size counts.</source>
      <translation>Was in size gezählt wird.</translation>
    </message>
    <message>
      <source>What sound insulation do the buildings need?</source>
      <translation>Welchen baulichen Schallschutz brauchen die Gebäude?</translation>
    </message>
    <message>
      <source>What the gate is made of. Empty, with no insulation either: the side is open.</source>
      <translation>Woraus das Tor besteht. Leer und ohne Schalldämmung: Die Seite ist offen.</translation>
    </message>
    <message>
      <source>What was running.</source>
      <translation>Was in Betrieb war.</translation>
    </message>
    <message>
      <source>What would remove an excess?</source>
      <translation>Womit lässt sich eine Überschreitung beseitigen?</translation>
    </message>
    <message>
      <source>When it happens, such as 07:00-17:00. Empty: any time of the day or night that has a number.</source>
      <translation>Wann es stattfindet, etwa 07:00-17:00. Leer: jederzeit am Tag oder in der Nacht, soweit dafür eine Anzahl angegeben ist.</translation>
    </message>
    <message>
      <source>When it happens, such as 07:00-17:00. Empty: at any time.</source>
      <translation>Wann der Vorgang stattfindet, etwa 07:00-17:00. Leer: jederzeit.</translation>
    </message>
    <message>
      <source>When it runs, such as 07:00-17:00 or 6-7; 22-6.</source>
      <translation>Wann die Quelle in Betrieb ist, etwa 07:00-17:00 oder 6-7; 22-6.</translation>
    </message>
    <message>
      <source>When it stands open. With open_min empty too, it is always closed.</source>
      <translation>Wann das Bauteil offen steht. Ist auch open_min leer, ist es immer geschlossen.</translation>
    </message>
    <message>
      <source>When the gate stands open. With open_min empty too, it opens only for what drives in.</source>
      <translation>Wann das Tor offen steht. Ist auch open_min leer, öffnet es nur für einfahrende Fahrzeuge.</translation>
    </message>
    <message>
      <source>Where DIN 4109 can be read</source>
      <translation>Wo die DIN 4109 eingesehen werden kann</translation>
    </message>
    <message>
      <source>Where DIN 45691 can be read</source>
      <translation>Wo die DIN 45691 eingesehen werden kann</translation>
    </message>
    <message>
      <source>Where a prior load was measured, the sources of other plants do not count.</source>
      <translation>Wo eine Vorbelastung gemessen wurde, zählen die Quellen anderer Anlagen nicht.</translation>
    </message>
    <message>
      <source>Where alpha is filled, it takes the place of the method's own reflection loss.</source>
      <translation>Wo alpha ausgefüllt ist, ersetzt es den Reflexionsverlust des Verfahrens.</translation>
    </message>
    <message>
      <source>Where com_day or com_night is empty, the area type's limit of TA Lärm counts.</source>
      <translation>Wo com_day oder com_night leer ist, zählt der Richtwert der TA Lärm für die Gebietsart.</translation>
    </message>
    <message>
      <source>Where directiv is empty, the azimuth has no effect.</source>
      <translation>Wo directiv leer ist, hat der Azimut keine Wirkung.</translation>
    </message>
    <message>
      <source>Where height and elevation are both filled, the elevation counts.</source>
      <translation>Wo height und elevation beide ausgefüllt sind, gilt die absolute Höhe (elevation).</translation>
    </message>
    <message>
      <source>Where height and elevation are both filled, the height counts: there is no terrain.</source>
      <translation>Wo height und elevation beide ausgefüllt sind, gilt die Höhe über Gelände (height), denn es ist kein Gelände angegeben.</translation>
    </message>
    <message>
      <source>Where height and elevation are empty, the geometry's Z is the elevation.</source>
      <translation>Wo height und elevation leer sind, ist der Z-Wert der Geometrie die absolute Höhe.</translation>
    </message>
    <message>
      <source>Where hourly counts or lorries' shares are empty, those of the road's class count.</source>
      <translation>Wo stündliche Verkehrsstärken oder Lkw-Anteile leer sind, gelten die der Straßengattung.</translation>
    </message>
    <message>
      <source>Where it has levels, they count as the commercial noise in place of the limits.</source>
      <translation>Wo sie Pegel hat, zählen diese anstelle der Richtwerte als Gewerbelärm.</translation>
    </message>
    <message>
      <source>Where mouth_d is empty, the gas temperature has no effect.</source>
      <translation>Wo mouth_d leer ist, hat die Abgastemperatur keine Wirkung.</translation>
    </message>
    <message>
      <source>Where octaves are filled, the named spectrum has no effect.</source>
      <translation>Wo Oktaven ausgefüllt sind, hat das benannte Spektrum keine Wirkung.</translation>
    </message>
    <message>
      <source>Where one adjoins a hall, only the wall above it radiates.</source>
      <translation>Wo ein Gebäude an eine Halle grenzt, strahlt nur die Wand darüber ab.</translation>
    </message>
    <message>
      <source>Where the contingents per affected area hold, by the field zone or else by name.</source>
      <translation>Wo die Kontingente je betroffenem Gebiet gelten, nach dem Feld zone oder sonst nach name.</translation>
    </message>
    <message>
      <source>Where the elevation is empty, the geometry's Z is the road's surface.</source>
      <translation>Wo die absolute Höhe leer ist, gilt der Z-Wert der Geometrie als Fahrbahnhöhe.</translation>
    </message>
    <message>
      <source>Where the elevation is empty, the geometry's Z is used.</source>
      <translation>Wo die absolute Höhe leer ist, wird der Z-Wert der Geometrie verwendet.</translation>
    </message>
    <message>
      <source>Where the prior load reaches the limit</source>
      <translation>Wo die Vorbelastung den Richtwert erreicht</translation>
    </message>
    <message>
      <source>Where they are empty, these fields take their defaults: {defaults}.</source>
      <translation>Wo diese Felder leer sind, gelten ihre Vorgaben: {defaults}.</translation>
    </message>
    <message>
      <source>Where three surfaces meet (9 dB)</source>
      <translation>In einer Ecke dreier Flächen (9 dB)</translation>
    </message>
    <message>
      <source>Where two surfaces meet (6 dB)</source>
      <translation>In einer Kante zweier Flächen (6 dB)</translation>
    </message>
    <message>
      <source>Where upright is filled, lw_unit counts per square metre of the upright surface.</source>
      <translation>Wo upright gefüllt ist, gilt lw_unit je Quadratmeter der senkrechten Fläche.</translation>
    </message>
    <message>
      <source>Where vehicles drive on a works yard. Each pass counts: there and back on one line makes two.</source>
      <translation>Wo Fahrzeuge auf einem Betriebsgelände fahren. Jede Fahrt zählt: Hin und zurück auf einer Linie sind zwei.</translation>
    </message>
    <message>
      <source>Wherever the limit is exceeded</source>
      <translation>Überall, wo der Wert überschritten ist</translation>
    </message>
    <message>
      <source>Whether the present sound power is permitted.</source>
      <translation>Ob die derzeitige Schallleistung zulässig ist.</translation>
    </message>
    <message>
      <source>Which attenuation of ISO 9613-2, annex A, applies.</source>
      <translation>Welche Dämpfung nach ISO 9613-2, Anhang A, gilt.</translation>
    </message>
    <message>
      <source>Which height of a pitched roof becomes the building's height.</source>
      <translation>Welche Höhe eines geneigten Dachs zur Gebäudehöhe wird.</translation>
    </message>
    <message>
      <source>While the source runs, downwind and without surcharges.</source>
      <translation>Während die Quelle in Betrieb ist, bei Mitwind und ohne Zuschläge.</translation>
    </message>
    <message>
      <source>Whole areas are protected too. The tables list their least favourable points under the area's name.</source>
      <translation>Geschützt werden auch ganze Gebiete. Die Tabellen führen deren ungünstigste Punkte unter dem Namen des Gebiets auf.</translation>
    </message>
    <message>
      <source>Whole log</source>
      <translation>Gesamte Aufzeichnung</translation>
    </message>
    <message>
      <source>Whole studies (models)</source>
      <translation>Ganze Untersuchungen (Modelle)</translation>
    </message>
    <message>
      <source>Why it does not pass</source>
      <translation>Grund der Bewertung</translation>
    </message>
    <message>
      <source>Width</source>
      <translation>Breite</translation>
    </message>
    <message>
      <source>Width of a lane</source>
      <translation>Fahrstreifenbreite</translation>
    </message>
    <message>
      <source>Width of the central reservation</source>
      <translation>Breite des Mittelstreifens</translation>
    </message>
    <message>
      <source>Width of the crest</source>
      <translation>Kronenbreite</translation>
    </message>
    <message>
      <source>Width of the machine</source>
      <translation>Breite der Maschine</translation>
    </message>
    <message>
      <source>Wind rose</source>
      <translation>Windrose</translation>
    </message>
    <message>
      <source>Windows does not allow the name “{name}”. Choose another for the output “{path}”.</source>
      <translation>Windows lässt den Namen „{name}“ nicht zu. Wählen Sie für die Ausgabe „{path}“ einen anderen.</translation>
    </message>
    <message>
      <source>Windows that reach it</source>
      <translation>Fenster, die es erreichen</translation>
    </message>
    <message>
      <source>With 0 minutes the source never runs. If it runs all its hours, empty the field.</source>
      <translation>Mit 0 Minuten ist die Quelle nie in Betrieb. Leeren Sie das Feld, wenn sie während der ganzen Betriebszeit läuft.</translation>
    </message>
    <message>
      <source>With a height, the bridge follows the ground under it. Give an elevation or Z.</source>
      <translation>Mit einer Höhe über Gelände folgt die Brücke dem Boden unter ihr. Geben Sie eine absolute Höhe oder Z an.</translation>
    </message>
    <message>
      <source>With additions at night</source>
      <translation>Mit Zusatzkontingenten nachts</translation>
    </message>
    <message>
      <source>With additions by day</source>
      <translation>Mit Zusatzkontingenten tags</translation>
    </message>
    <message>
      <source>With all measures at the sources, these receivers fail: {names}. Add measures for: {sources}.</source>
      <translation>Mit allen Maßnahmen an den Quellen bleiben an diesen Immissionsorten Überschreitungen: {names}. Ergänzen Sie Maßnahmen für: {sources}.</translation>
    </message>
    <message>
      <source>With every source running, without surcharges and Cmet.</source>
      <translation>Bei Betrieb aller Quellen, ohne Zuschläge und Cmet.</translation>
    </message>
    <message>
      <source>With it, the plant must also keep its contingents at the receivers of the same name and place.</source>
      <translation>Damit muss die Anlage an den Immissionsorten gleichen Namens und Ortes auch ihre Kontingente einhalten.</translation>
    </message>
    <message>
      <source>With pass_s, in place of pass_lae.</source>
      <translation>Mit pass_s, anstelle von pass_lae.</translation>
    </message>
    <message>
      <source>With reflection order 0, the absorption (alpha) has no effect.</source>
      <translation>Bei Reflexionsordnung 0 hat die Absorption (alpha) keine Wirkung.</translation>
    </message>
    <message>
      <source>With the alternative ground method, the ground factor G has no effect.</source>
      <translation>Beim alternativen Verfahren der Bodendämpfung hat der Bodenfaktor G keine Wirkung.</translation>
    </message>
    <message>
      <source>With the alternative ground method, the ground factors have no effect.</source>
      <translation>Beim alternativen Verfahren der Bodendämpfung haben die Bodenfaktoren keine Wirkung.</translation>
    </message>
    <message>
      <source>With the flanking paths; the least of the room's estimates.</source>
      <translation>Mit den Nebenwegen; die kleinste der Abschätzungen des Raums.</translation>
    </message>
    <message>
      <source>With the layers and settings of the last run of “{title}”.</source>
      <translation>Mit den Layern und Einstellungen der letzten Ausführung von „{title}“.</translation>
    </message>
    <message>
      <source>With the prior load the level is {level} dB(A), over the limit of {limit} dB(A).</source>
      <translation>Mit der Vorbelastung beträgt der Pegel {level} dB(A) und liegt über dem Richtwert von {limit} dB(A).</translation>
    </message>
    <message>
      <source>With the same folder, a later run of this map calculates only what has changed. Give each map its own.</source>
      <translation>Mit demselben Ordner berechnet ein späterer Lauf dieser Karte nur, was sich geändert hat. Geben Sie jeder Karte einen eigenen.</translation>
    </message>
    <message>
      <source>With the separate method, draw the aisles as routes.</source>
      <translation>Zeichnen Sie beim getrennten Verfahren die Fahrgassen als Fahrwege.</translation>
    </message>
    <message>
      <source>With the settings of “{title}”.</source>
      <translation>Mit den Einstellungen von „{title}“.</translation>
    </message>
    <message>
      <source>With the source off; it is subtracted.</source>
      <translation>Bei abgeschalteter Quelle; er wird abgezogen.</translation>
    </message>
    <message>
      <source>With the traffic of the day.</source>
      <translation>Mit dem Verkehr des Tages.</translation>
    </message>
    <message>
      <source>With their present sound powers, the sources meet that target.</source>
      <translation>Mit ihrer derzeitigen Schallleistung erreichen die Quellen dieses Ziel.</translation>
    </message>
    <message>
      <source>With their present sound powers, these miss that target: {names}.</source>
      <translation>Mit ihrer derzeitigen Schallleistung verfehlen diese Quellen das Ziel: {names}.</translation>
    </message>
    <message>
      <source>With their prior load, these receivers would be over the limit: {names}. That can be a concrete sign that the prior load must be counted (TA Lärm 4.2 c); then rate them as the regular case.</source>
      <translation>Mit ihrer Vorbelastung lägen diese Immissionsorte über dem Richtwert: {names}. Das kann ein konkreter Anhaltspunkt dafür sein, dass die Vorbelastung zu berücksichtigen ist (Nr. 4.2 c TA Lärm); beurteilen Sie sie dann als Regelfall.</translation>
    </message>
    <message>
      <source>With this proposal, which the verdict does not include, the receivers that it is for would comply.</source>
      <translation>Mit diesem Vorschlag, der in der Bewertung nicht enthalten ist, würden die Anforderungen an den Immissionsorten eingehalten, für die er bemessen ist.</translation>
    </message>
    <message>
      <source>With those of others, {year} has {count} days with events, and at most {most} are allowed.</source>
      <translation>Mit denen anderer Anlagen hat das Jahr {year} {count} Tage mit Ereignissen; zulässig sind höchstens {most}.</translation>
    </message>
    <message>
      <source>Within the operating hours, spread evenly over them. Empty: all of them.</source>
      <translation>Innerhalb der Betriebszeit, gleichmäßig darüber verteilt. Leer: die ganze Betriebszeit.</translation>
    </message>
    <message>
      <source>Within the tolerance</source>
      <translation>Innerhalb der Toleranz</translation>
    </message>
    <message>
      <source>Without a limit the 15 dB rule cannot be applied here.</source>
      <translation>Ohne Richtwert lässt sich die Relevanzgrenze von 15 dB hier nicht anwenden.</translation>
    </message>
    <message>
      <source>Without a terrain or an elevation, the bridge lies on the ground. Give one of them.</source>
      <translation>Ohne Gelände oder absolute Höhe liegt die Brücke auf dem Boden. Geben Sie eines von beiden an.</translation>
    </message>
    <message>
      <source>Without a terrain the ground is at 0 m, so by its elevation or Z all in {layers} stands at least {offset} m high. Give a terrain, or heights above the ground.</source>
      <translation>Ohne Geländemodell liegt der Boden auf 0 m; nach absoluter Höhe oder Z steht daher alles in {layers} mindestens {offset} m hoch. Geben Sie ein Geländemodell oder Höhen über Gelände an.</translation>
    </message>
    <message>
      <source>Without a terrain the ground is at 0 m, so it stands {height} m high. Give a terrain or a height.</source>
      <translation>Ohne Gelände liegt der Boden auf 0 m, sodass das Objekt {height} m hoch liegt. Geben Sie ein Gelände oder eine Höhe über Gelände an.</translation>
    </message>
    <message>
      <source>Without a wall on top, the facing has no effect.</source>
      <translation>Ohne aufgesetzte Wand hat die Oberfläche keine Wirkung.</translation>
    </message>
    <message>
      <source>Without an elevation or Z, it runs evenly from the ground at its start to that at its end.</source>
      <translation>Ohne absolute Höhe oder Z verläuft sie gleichmäßig vom Gelände an ihrem Anfang zu dem an ihrem Ende.</translation>
    </message>
    <message>
      <source>Without buildings and walls, the reflection order and lateral diffraction have no effect.</source>
      <translation>Ohne Gebäude und Wände haben Reflexionsordnung und seitliche Beugung keine Wirkung.</translation>
    </message>
    <message>
      <source>Without it, a round point near the centre of the plots is taken.</source>
      <translation>Ohne Angabe wird ein Punkt mit runden Koordinaten nahe der Mitte der Teilflächen gewählt.</translation>
    </message>
    <message>
      <source>Without it, the map reaches 500 m beyond the plots.</source>
      <translation>Ohne Angabe reicht die Karte 500 m über die Teilflächen hinaus.</translation>
    </message>
    <message>
      <source>Without it, the result is a table without points.</source>
      <translation>Ohne ihn ist das Ergebnis eine Tabelle ohne Punkte.</translation>
    </message>
    <message>
      <source>Without its sign.</source>
      <translation>Als Betrag.</translation>
    </message>
    <message>
      <source>Without lw_max the peak group has no effect.</source>
      <translation>Ohne lw_max hat die Spitzenpegelgruppe keine Wirkung.</translation>
    </message>
    <message>
      <source>Without the deduction for monitoring.</source>
      <translation>Ohne den Messabschlag.</translation>
    </message>
    <message>
      <source>Without the plan's boundary, the report proposes no stipulations on sound insulation.</source>
      <translation>Ohne den Geltungsbereich des Plans schlägt das Gutachten keine Festsetzungen zum Schallschutz vor.</translation>
    </message>
    <message>
      <source>Without third octaves, the tone gets 3 dB. With them it may get 6 dB.</source>
      <translation>Ohne Terzpegel erhält der Ton 3 dB. Mit ihnen können es 6 dB werden.</translation>
    </message>
    <message>
      <source>Woods, industrial sites and housing that damp the sound passing through them.</source>
      <translation>Wald, Industriegelände und Bebauung, die den hindurchlaufenden Schall dämpfen.</translation>
    </message>
    <message>
      <source>Word template of your office</source>
      <translation>Word-Vorlage Ihres Büros</translation>
    </message>
    <message>
      <source>Workday</source>
      <translation>Werktag</translation>
    </message>
    <message>
      <source>Workdays</source>
      <translation>Werktage</translation>
    </message>
    <message>
      <source>Worker processes that took part: {count}.</source>
      <translation>Beteiligte Arbeitsprozesse: {count}.</translation>
    </message>
    <message>
      <source>Works: it is a commercial area</source>
      <translation>Umbau: es ist ein Gewerbegebiet</translation>
    </message>
    <message>
      <source>Works: level after, at night [dB(A)]</source>
      <translation>Umbau: Pegel nachher, nachts [dB(A)]</translation>
    </message>
    <message>
      <source>Works: level after, by day [dB(A)]</source>
      <translation>Umbau: Pegel nachher, tags [dB(A)]</translation>
    </message>
    <message>
      <source>Works: level before, at night [dB(A)]</source>
      <translation>Umbau: Pegel vorher, nachts [dB(A)]</translation>
    </message>
    <message>
      <source>Works: level before, by day [dB(A)]</source>
      <translation>Umbau: Pegel vorher, tags [dB(A)]</translation>
    </message>
    <message>
      <source>Works: they add a through lane or track</source>
      <translation>Umbau: ein durchgehender Fahrstreifen oder ein Gleis kommt hinzu</translation>
    </message>
    <message>
      <source>Worst receiver</source>
      <translation>Ungünstigster Immissionsort</translation>
    </message>
    <message>
      <source>Worst receiver at night</source>
      <translation>Ungünstigster Immissionsort nachts</translation>
    </message>
    <message>
      <source>Worst receiver by day</source>
      <translation>Ungünstigster Immissionsort tags</translation>
    </message>
    <message>
      <source>Worst verdict of all</source>
      <translation>Schlechteste aller Bewertungen</translation>
    </message>
    <message>
      <source>Write the report</source>
      <translation>Gutachten schreiben</translation>
    </message>
    <message>
      <source>Write the stipulations on contingents</source>
      <translation>Festsetzungen zu den Kontingenten schreiben</translation>
    </message>
    <message>
      <source>Writes a proposal for the zoning plan's text on noise contingents, in German, with the tables of contingents and additions and the reference point. The page opens in a browser or a word processor.

Legal hints follow below the text. Neither is legal advice: have the wording reviewed.</source>
      <translation>Schreibt einen Vorschlag für die textlichen Festsetzungen des Bebauungsplans zur Geräuschkontingentierung, mit den Tabellen der Kontingente und Zusatzkontingente und dem Bezugspunkt. Die Seite lässt sich im Browser oder in einer Textverarbeitung öffnen.

Unter dem Text folgen rechtliche Hinweise. Beides ist keine Rechtsberatung: Lassen Sie den Wortlaut prüfen.</translation>
    </message>
    <message>
      <source>Writes a proposal for the zoning plan's text on sound insulation, in German: the outdoor levels that apply, the ventilation of bedrooms, the protection of outdoor living areas, and the exception for a proof in the single case. Only the clauses for which there are areas appear.

Hints follow below the text. Neither is legal advice: have the wording reviewed.</source>
      <translation>Schreibt einen Vorschlag für die textlichen Festsetzungen des Bebauungsplans zum passiven Schallschutz: die geltenden Außenlärmpegel, die Lüftung von Schlafräumen, den Schutz von Außenwohnbereichen und die Ausnahme für den Nachweis im Einzelfall. Es erscheinen nur die Festsetzungen, für die es Flächen gibt.

Unter dem Text folgen Hinweise. Beides ist keine Rechtsberatung: Lassen Sie den Wortlaut prüfen.</translation>
    </message>
    <message>
      <source>Writes one GeoPackage with all input layers, empty and ready to draw in: receivers, activities, sources, buildings, walls, plots and the ground.

Their symbols and forms are stored in the file, so they come back in any project. The dialogs of Noise Planner pick these layers by themselves. An existing file is never overwritten.</source>
      <translation>Schreibt ein GeoPackage mit allen Eingabelayern, leer und bereit zum Zeichnen: Immissionsorte, Betriebsvorgänge, Quellen, Gebäude, Wände, Teilflächen und Boden.

Ihre Symbole und Formulare sind in der Datei gespeichert und stehen so in jedem Projekt bereit. Die Dialoge von Noise Planner wählen diese Layer von selbst aus. Eine vorhandene Datei wird nie überschrieben.</translation>
    </message>
    <message>
      <source>Writes the plots with their contingents, the reference point and the sectors as a zoning plan in XPlanGML 6.0 or 5.4. It is the noise part of a plan, to be merged with the rest in your XPlanung software.

Areas for sound insulation and noise walls become BP_Immissionsschutz. Give only the walls that the plan demands; their height is written as the least height.

Angles count clockwise from grid north. XPlanung has no class for additions per receiver (annex A.3); they belong in the plan's text.</source>
      <translation>Schreibt die Teilflächen mit ihren Kontingenten, den Bezugspunkt und die Sektoren als Bebauungsplan in XPlanGML 6.0 oder 5.4. Das ist der schalltechnische Teil eines Plans, den Sie in Ihrer XPlanung-Software mit dem Rest zusammenführen.

Flächen für den Schallschutz und Lärmschutzwände werden zu BP_Immissionsschutz. Geben Sie nur die Wände an, die der Plan festsetzt; ihre Höhe wird als Mindesthöhe geschrieben.

Winkel zählen im Uhrzeigersinn ab Gitternord. Für Zusatzkontingente je Immissionsort (Anhang A.3) hat XPlanung keine Klasse; sie gehören in die textlichen Festsetzungen.</translation>
    </message>
    <message>
      <source>Writes the report of a noise forecast with all that TA Lärm A.2.6 lists: method and settings, site plan, sources with their hours, obstacles, rating and peak levels with verdicts, partial levels with their terms, and the quality of the forecast.

It takes the same layers and settings as the levels at receivers and calculates them itself, so what it states is always what gave its levels. It records the plugin's version and a checksum of the inputs.

For the tables of a contingent plan, give the plots, sectors and receivers that “Noise contingents” wrote. They are checked against each other. A report may hold a forecast, a plan or both.</source>
      <translation>Schreibt den Bericht einer Schallimmissionsprognose mit allem, was Nr. A.2.6 TA Lärm aufzählt: Verfahren und Einstellungen, Lageplan, Quellen mit ihren Betriebszeiten, Hindernisse, Beurteilungs- und Spitzenpegel mit Bewertung, Teilpegel mit ihren Termen und die Qualität der Prognose.

Der Bericht erhält dieselben Layer und Einstellungen wie „Pegel an Immissionsorten“ und berechnet die Pegel selbst; seine Angaben sind daher stets die, aus denen die Pegel entstanden sind. Er vermerkt die Version der Erweiterung und eine Prüfsumme der Eingaben.

Für die Tabellen einer Kontingentierung geben Sie die Teilflächen, Sektoren und Immissionsorte aus der „Geräuschkontingentierung“ an. Sie werden gegeneinander geprüft. Ein Bericht kann eine Prognose, eine Kontingentierung oder beides enthalten.</translation>
    </message>
    <message>
      <source>Writes the whole expert report on the study that a noise model stores: task, site, rules, operation, method, a chapter for each calculation, a summary with the verdict and the conditions or stipulations, and annexes with maps and partial levels.

What is out of date is calculated first, on a copy; the model is not changed. The project's details and your own texts come from the model, and what is missing is a marked gap. Warnings go to the log and stay out of the report, so read them before you hand it in.</source>
      <translation>Schreibt das ganze Gutachten zu der Untersuchung, die ein Lärmmodell speichert: Aufgabe, Örtlichkeit, Regelwerke, Betrieb, Verfahren, ein Kapitel je Berechnung, eine Zusammenfassung mit der Bewertung und den Auflagen oder Festsetzungen sowie Anhänge mit Karten und Teilpegeln.

Was veraltet ist, wird zuerst auf einer Kopie berechnet; das Modell bleibt unverändert. Die Projektangaben und Ihre eigenen Texte stammen aus dem Modell, und was fehlt, ist als Lücke markiert. Warnungen stehen im Protokoll und nicht im Gutachten; lesen Sie sie vor der Abgabe.</translation>
    </message>
    <message>
      <source>Writing the example…</source>
      <translation>Das Beispiel wird geschrieben…</translation>
    </message>
    <message>
      <source>Writing the report</source>
      <translation>Das Gutachten wird geschrieben</translation>
    </message>
    <message>
      <source>Written: {files}</source>
      <translation>Geschrieben: {files}</translation>
    </message>
    <message>
      <source>X is read as east and Y as north, but surveyors name them the other way round, and both would fit the CRS. Check the result on the map. To swap them, enter x=Y; y=X under “Other column names”.</source>
      <translation>X wird als Rechtswert und Y als Hochwert gelesen. In der Vermessung ist es umgekehrt, und beides würde zum KBS passen. Prüfen Sie das Ergebnis auf der Karte. Zum Tauschen tragen Sie unter „Andere Spaltennamen“ x=Y; y=X ein.</translation>
    </message>
    <message>
      <source>XPlanGML</source>
      <translation>XPlanGML</translation>
    </message>
    <message>
      <source>XPlanGML demands a value by day and at night. A remark in the file marks it as a placeholder.</source>
      <translation>XPlanGML verlangt einen Wert für den Tag und die Nacht. Eine Erläuterung in der Datei kennzeichnet ihn als Platzhalter.</translation>
    </message>
    <message>
      <source>XPlanGML file</source>
      <translation>XPlanGML-Datei</translation>
    </message>
    <message>
      <source>XPlanGML needs a CRS with an EPSG code. Reproject the plots, for example to UTM.</source>
      <translation>XPlanGML braucht ein KBS mit EPSG-Code. Projizieren Sie die Teilflächen um, zum Beispiel nach UTM.</translation>
    </message>
    <message>
      <source>XPlanGML version</source>
      <translation>XPlanGML-Version</translation>
    </message>
    <message>
      <source>XPlanung, XPlanGML, GML, zoning plan, contingent, export</source>
      <translation>XPlanung, XPlanGML, GML, Bebauungsplan, Kontingent, Export</translation>
    </message>
    <message>
      <source>XPlanung, XPlanGML, GML, zoning plan, contingent, import</source>
      <translation>XPlanung, XPlanGML, GML, Bebauungsplan, Kontingent, Import</translation>
    </message>
    <message>
      <source>XYZ lists, rasters or spot heights</source>
      <translation>XYZ-Listen, Raster oder Höhenpunkte</translation>
    </message>
    <message>
      <source>Yes</source>
      <translation>Ja</translation>
    </message>
    <message>
      <source>Yes or no. Empty: WA, WS, WR and KUR get it (TA Lärm 6.5).</source>
      <translation>Ja oder nein. Leer: WA, WS, WR und KUR erhalten ihn (Nr. 6.5 TA Lärm).</translation>
    </message>
    <message>
      <source>Yes, so its limits apply</source>
      <translation>Ja, ihre Grenzwerte gelten</translation>
    </message>
    <message>
      <source>Yes: it is not rated, and gets the highest level that protects the others (TA Lärm A.3.4.2).</source>
      <translation>Ja: Er wird nicht bewertet und erhält den höchsten Pegel, der die anderen schützt (Nr. A.3.4.2 TA Lärm).</translation>
    </message>
    <message>
      <source>Yes: it needs no protection, and is left out.</source>
      <translation>Ja: Er ist nicht schutzbedürftig und wird ausgelassen.</translation>
    </message>
    <message>
      <source>You can undo this in the message above the map.</source>
      <translation>Sie können das in der Meldung über der Karte rückgängig machen.</translation>
    </message>
    <message>
      <source>You have no permission to write there. Choose another folder.</source>
      <translation>Sie haben dort keine Schreibberechtigung. Wählen Sie einen anderen Ordner.</translation>
    </message>
    <message>
      <source>Your copy of the example is in {folder}.</source>
      <translation>Ihre Kopie des Beispiels liegt in {folder}.</translation>
    </message>
    <message>
      <source>Your own sectors</source>
      <translation>Eigene Sektoren</translation>
    </message>
    <message>
      <source>Your own sectors need additional contingents for sectors. Change one of the two.</source>
      <translation>Eigene Sektoren setzen Zusatzkontingente für Richtungssektoren voraus. Ändern Sie eine der beiden Angaben.</translation>
    </message>
    <message>
      <source>Your texts</source>
      <translation>Ihre Texte</translation>
    </message>
    <message>
      <source>Z is 0 throughout, as in a flat drawing, and is not used.</source>
      <translation>Z ist überall 0, wie in einer ebenen Zeichnung, und wird nicht verwendet.</translation>
    </message>
    <message>
      <source>Zone of aircraft noise</source>
      <translation>Fluglärmzone</translation>
    </message>
    <message>
      <source>Zone with its area type</source>
      <translation>Gebiet mit Gebietsart</translation>
    </message>
    <message>
      <source>Zone {zone}</source>
      <translation>Zone {zone}</translation>
    </message>
    <message>
      <source>Zones of aircraft noise</source>
      <translation>Fluglärmzonen</translation>
    </message>
    <message>
      <source>Zones of aircraft noise (Austria)</source>
      <translation>Fluglärmzonen (Österreich)</translation>
    </message>
    <message>
      <source>Zoning</source>
      <translation>Gebietsausweisung</translation>
    </message>
    <message>
      <source>Zoning and contingents</source>
      <translation>Bauleitplanung und Kontingente</translation>
    </message>
    <message>
      <source>Zoning check</source>
      <translation>Betriebstypenprüfung</translation>
    </message>
    <message>
      <source>Zoning check (Austria)</source>
      <translation>Widmungsprüfung (Österreich)</translation>
    </message>
    <message>
      <source>Zoning check for business types (Austria)</source>
      <translation>Betriebstypenprüfung (Österreich)</translation>
    </message>
    <message>
      <source>Zoning plan</source>
      <translation>Bebauungsplan</translation>
    </message>
    <message>
      <source>absorption coefficient {value}</source>
      <translation>Absorptionsgrad {value}</translation>
    </message>
    <message>
      <source>add, total load, prior load, grid</source>
      <translation>addieren, Gesamtbelastung, Vorbelastung, Raster</translation>
    </message>
    <message>
      <source>all</source>
      <translation>alle</translation>
    </message>
    <message>
      <source>all variants</source>
      <translation>alle Varianten</translation>
    </message>
    <message>
      <source>alternative method</source>
      <translation>alternatives Verfahren</translation>
    </message>
    <message>
      <source>always</source>
      <translation>durchgehend</translation>
    </message>
    <message>
      <source>area</source>
      <translation>Fläche</translation>
    </message>
    <message>
      <source>area type {key}</source>
      <translation>Gebietsart {key}</translation>
    </message>
    <message>
      <source>at elevation {elevation} m</source>
      <translation>auf {elevation} m absoluter Höhe</translation>
    </message>
    <message>
      <source>attenuated as at 500 Hz</source>
      <translation>mit der Dämpfung bei 500 Hz</translation>
    </message>
    <message>
      <source>barrier, screen, optimise, height, wall area, weighing</source>
      <translation>Lärmschutzwand, Schirm, optimieren, Höhe, Wandfläche, Abwägung</translation>
    </message>
    <message>
      <source>bedroom</source>
      <translation>Schlafraum</translation>
    </message>
    <message>
      <source>by up to {most} dB ({period}: {names})</source>
      <translation>{period} um bis zu {most} dB ({names})</translation>
    </message>
    <message>
      <source>by wind rose, clockwise from north: {rose}</source>
      <translation>nach Windrose, im Uhrzeigersinn ab Nord: {rose}</translation>
    </message>
    <message>
      <source>büG; not for trams.</source>
      <translation>büG; nicht für Straßenbahnen.</translation>
    </message>
    <message>
      <source>calculator, estimate, distance, sum, mass law, façade, window, pass-by</source>
      <translation>Rechner, Abschätzung, Abstand, Pegeladdition, Massengesetz, Fassade, Fenster, Vorbeifahrt</translation>
    </message>
    <message>
      <source>cheapest, cost, optimise, silencer, enclosure, night, wall, reduction</source>
      <translation>günstigste, Kosten, optimieren, Schalldämpfer, Einhausung, Nacht, Wand, Minderung</translation>
    </message>
    <message>
      <source>combine,join,collect,emission</source>
      <translation>vereinigen,zusammenführen,sammeln,Emission</translation>
    </message>
    <message>
      <source>conformance, quality assurance, test cases, ISO 9613-2, ISO/TR 17534-3, RLS-19, TEST-20</source>
      <translation>Konformität, Qualitätssicherung, Testaufgaben, ISO 9613-2, ISO/TR 17534-3, RLS-19, TEST-20</translation>
    </message>
    <message>
      <source>contours, bands, lines, noise map</source>
      <translation>Isolinien, Pegelklassen, Linien, Lärmkarte</translation>
    </message>
    <message>
      <source>day</source>
      <translation>tags</translation>
    </message>
    <message>
      <source>day room</source>
      <translation>Aufenthaltsraum</translation>
    </message>
    <message>
      <source>en-GB</source>
      <translation>de-DE</translation>
    </message>
    <message>
      <source>evening</source>
      <translation>abends</translation>
    </message>
    <message>
      <source>every day</source>
      <translation>täglich</translation>
    </message>
    <message>
      <source>existing</source>
      <translation>Bestand</translation>
    </message>
    <message>
      <source>expert report, study, Word, DOCX, PDF, spreadsheet</source>
      <translation>Gutachten, Untersuchung, Word, DOCX, PDF, Tabellenkalkulation</translation>
    </message>
    <message>
      <source>façade, building noise map, storey, markers, DIN 4109</source>
      <translation>Fassade, Gebäudelärmkarte, Fassadenpegel, Geschoss, DIN 4109</translation>
    </message>
    <message>
      <source>feature {id}</source>
      <translation>Objekt {id}</translation>
    </message>
    <message>
      <source>feature {id} (“{name}”)</source>
      <translation>Objekt {id} („{name}“)</translation>
    </message>
    <message>
      <source>field “{field}”</source>
      <translation>Feld „{field}“</translation>
    </message>
    <message>
      <source>fl. {number}</source>
      <translation>{number}. OG</translation>
    </message>
    <message>
      <source>floor {number}</source>
      <translation>{number}. OG</translation>
    </message>
    <message>
      <source>for {minutes} min a day</source>
      <translation>{minutes} min täglich</translation>
    </message>
    <message>
      <source>from_deg and to_deg are equal. For the full circle, enter 0 and 360.</source>
      <translation>from_deg und to_deg sind gleich. Geben Sie für den Vollkreis 0 und 360 ein.</translation>
    </message>
    <message>
      <source>gate</source>
      <translation>Tor</translation>
    </message>
    <message>
      <source>general method, by octave</source>
      <translation>allgemeines Verfahren, in Oktaven</translation>
    </message>
    <message>
      <source>gr. fl.</source>
      <translation>EG</translation>
    </message>
    <message>
      <source>grid of {cell} m, elevations from {lowest} to {highest} m</source>
      <translation>Raster von {cell} m, Höhen von {lowest} bis {highest} m</translation>
    </message>
    <message>
      <source>ground floor</source>
      <translation>EG</translation>
    </message>
    <message>
      <source>h = {height} m</source>
      <translation>h = {height} m</translation>
    </message>
    <message>
      <source>hall,façade,roof,gate,window,EN 12354-4,VDI 2571,emission</source>
      <translation>Halle,Industriebau,Fassade,Dach,Tor,Fenster,EN 12354-4,VDI 2571,Emission</translation>
    </message>
    <message>
      <source>immission guide values</source>
      <translation>Immissionsrichtwerte</translation>
    </message>
    <message>
      <source>immission limits</source>
      <translation>Immissionsgrenzwerte</translation>
    </message>
    <message>
      <source>in octaves</source>
      <translation>in Oktaven</translation>
    </message>
    <message>
      <source>indoor, room, TA Lärm 6.2, low frequency, partition</source>
      <translation>innen, Raum, TA Lärm 6.2, tieffrequent, Trennbauteil</translation>
    </message>
    <message>
      <source>it has not mixed with the other traffic;</source>
      <translation>er hat sich nicht mit dem übrigen Verkehr vermischt;</translation>
    </message>
    <message>
      <source>it includes the wall's 3 dB</source>
      <translation>die 3 dB der Wand sind enthalten</translation>
    </message>
    <message>
      <source>it is more than five times as long as it is high, so the level inside is uneven.</source>
      <translation>Sie ist mehr als fünfmal so lang wie hoch, sodass der Innenpegel ungleichmäßig ist.</translation>
    </message>
    <message>
      <source>it raises the rating level of the traffic by at least 3 dB, by day or at night;</source>
      <translation>er erhöht den Beurteilungspegel des Verkehrs tags oder nachts um mindestens 3 dB;</translation>
    </message>
    <message>
      <source>its lining absorbs so much that the direct sound through the openings prevails.</source>
      <translation>Die Auskleidung absorbiert so stark, dass der Direktschall durch die Öffnungen überwiegt.</translation>
    </message>
    <message>
      <source>la - cmet, while the source runs. With the time correction and the surcharges it gives lr.</source>
      <translation>la - cmet, während die Quelle in Betrieb ist. Mit der Zeitkorrektur und den Zuschlägen ergibt sich lr.</translation>
    </message>
    <message>
      <source>layout, export, PDF, PNG, site plan, noise map, contingent plan</source>
      <translation>Layout, Export, drucken, PDF, PNG, Lageplan, Lärmkarte, Kontingentierungsplan</translation>
    </message>
    <message>
      <source>level ground</source>
      <translation>ebenes Gelände</translation>
    </message>
    <message>
      <source>limit kept</source>
      <translation>Richtwert eingehalten</translation>
    </message>
    <message>
      <source>limit, excess, zoning, exceeded, grid</source>
      <translation>Richtwert, Überschreitung, Gebietsausweisung, Konflikt, Raster</translation>
    </message>
    <message>
      <source>line</source>
      <translation>Linie</translation>
    </message>
    <message>
      <source>line {line}</source>
      <translation>Zeile {line}</translation>
    </message>
    <message>
      <source>loading,lorry,brake,refrigeration,pallet,trolley,fan,emission</source>
      <translation>Verladung,Lkw,Bremse,Kühlaggregat,Palette,Einkaufswagen,Rollcontainer,Lüfter,Emission</translation>
    </message>
    <message>
      <source>lorry,truck,delivery,shunting,aisle,emission</source>
      <translation>Lkw,Lastwagen,Anlieferung,Rangieren,Fahrgasse,Emission</translation>
    </message>
    <message>
      <source>loudest storey</source>
      <translation>lautestes Geschoss</translation>
    </message>
    <message>
      <source>lr_day and lr_night are both empty. Calculate the project's levels first.</source>
      <translation>lr_day und lr_night sind beide leer. Berechnen Sie zuerst die Pegel des Vorhabens.</translation>
    </message>
    <message>
      <source>lw + dc - adiv - aatm - agr - abar - amisc + refl.</source>
      <translation>lw + dc - adiv - aatm - agr - abar - amisc + refl.</translation>
    </message>
    <message>
      <source>lw_night is for plant without numbers. Give the night's events their own feature.</source>
      <translation>lw_night gilt für Anlagen ohne Anzahl. Legen Sie für die nächtlichen Vorgänge ein eigenes Objekt an.</translation>
    </message>
    <message>
      <source>measurement, monitoring, prior load, TA Lärm A.3, report</source>
      <translation>Messung, Überwachung, Vorbelastung, TA Lärm A.3, Messbericht</translation>
    </message>
    <message>
      <source>measurement, sound level meter, CSV, LAeq, LAFTeq, LAF95, plot</source>
      <translation>Messung, Schallpegelmesser, CSV, LAeq, LAFTeq, LAF95, Pegelschrieb</translation>
    </message>
    <message>
      <source>measurement,data sheet,machine,sound power,emission</source>
      <translation>Messung,Datenblatt,Maschine,Schallleistung,Emission</translation>
    </message>
    <message>
      <source>midday</source>
      <translation>mittags</translation>
    </message>
    <message>
      <source>minutes is more than its hours hold. Shorten it, or lengthen hours.</source>
      <translation>minutes ist mehr, als in hours passt. Kürzen Sie minutes oder verlängern Sie hours.</translation>
    </message>
    <message>
      <source>morning</source>
      <translation>morgens</translation>
    </message>
    <message>
      <source>movements</source>
      <translation>Bewegungen</translation>
    </message>
    <message>
      <source>n_rest is larger than the day's number, of which it is a part. Correct one of them.</source>
      <translation>n_rest ist größer als die Anzahl am Tag, deren Teil es ist. Korrigieren Sie einen der beiden Werte.</translation>
    </message>
    <message>
      <source>n_rest puts {rest} of {total} events into the rest periods, which the hours {hours} do not allow. Correct n_rest, hours or days; Sundays have rest periods of their own.</source>
      <translation>n_rest legt {rest} von {total} Vorgängen in die Ruhezeiten, was die Betriebszeit {hours} nicht zulässt. Korrigieren Sie n_rest, hours oder days; sonntags gelten eigene Ruhezeiten.</translation>
    </message>
    <message>
      <source>night</source>
      <translation>nachts</translation>
    </message>
    <message>
      <source>no</source>
      <translation>nein</translation>
    </message>
    <message>
      <source>no, too frequent</source>
      <translation>nein, zu häufig</translation>
    </message>
    <message>
      <source>noise map, grid, raster, ISO 9613-2</source>
      <translation>Lärmkarte, Rasterlärmkarte, Raster, ISO 9613-2</translation>
    </message>
    <message>
      <source>noise map, grid, raster, road, railway, RLS-19, Schall 03</source>
      <translation>Lärmkarte, Raster, Rasterlärmkarte, Straße, Schiene, RLS-19, Schall 03</translation>
    </message>
    <message>
      <source>noise model, refresh, script</source>
      <translation>Lärmmodell, auffrischen, Skript</translation>
    </message>
    <message>
      <source>none chosen</source>
      <translation>keine gewählt</translation>
    </message>
    <message>
      <source>of these {number} in rest periods</source>
      <translation>davon {number} in den Ruhezeiten</translation>
    </message>
    <message>
      <source>only {share} % calculated</source>
      <translation>nur {share} % berechnet</translation>
    </message>
    <message>
      <source>open side</source>
      <translation>offene Seite</translation>
    </message>
    <message>
      <source>open_min is more than its hours hold. Shorten it, or lengthen open_hours.</source>
      <translation>open_min ist länger als der zugehörige Zeitraum. Verkürzen Sie die Dauer oder verlängern Sie open_hours.</translation>
    </message>
    <message>
      <source>orientation values</source>
      <translation>Orientierungswerte</translation>
    </message>
    <message>
      <source>over {lower} dB(A)</source>
      <translation>über {lower} dB(A)</translation>
    </message>
    <message>
      <source>over {lower} to {upper} dB(A)</source>
      <translation>über {lower} bis {upper} dB(A)</translation>
    </message>
    <message>
      <source>over {lower} to {upper} {unit}</source>
      <translation>über {lower} bis {upper} {unit}</translation>
    </message>
    <message>
      <source>over {lower} {unit}</source>
      <translation>über {lower} {unit}</translation>
    </message>
    <message>
      <source>parking, Parkplatzlärmstudie, peak, buffer, night</source>
      <translation>Parkplatz, Parkplatzlärmstudie, Spitzenpegel, Puffer, Nacht</translation>
    </message>
    <message>
      <source>parking,Parkplatzlärmstudie,emission</source>
      <translation>Parkplatz,Stellplatz,Parkplatzlärmstudie,Emission</translation>
    </message>
    <message>
      <source>passes</source>
      <translation>Fahrten</translation>
    </message>
    <message>
      <source>peak: Parkplatzlärmstudie, 6th edition (2007)</source>
      <translation>Spitzenpegel: Parkplatzlärmstudie, 6. Auflage (2007)</translation>
    </message>
    <message>
      <source>peak: assumed, unconfirmed by a publication</source>
      <translation>Spitzenpegel: angenommen, nicht an einer Veröffentlichung geprüft</translation>
    </message>
    <message>
      <source>peak: empirical value for loading from another noise study, not backed by a publication</source>
      <translation>Spitzenpegel: Erfahrungswert für Verladungen aus einem anderen Schallgutachten, ohne Beleg in der Fachliteratur</translation>
    </message>
    <message>
      <source>planned</source>
      <translation>geplant</translation>
    </message>
    <message>
      <source>planning guide values</source>
      <translation>Planungsrichtwerte</translation>
    </message>
    <message>
      <source>point</source>
      <translation>Punkt</translation>
    </message>
    <message>
      <source>railway noise less {level} dB</source>
      <translation>Schienenlärm um {level} dB gemindert</translation>
    </message>
    <message>
      <source>receiver, immission point, boundary, building line, plot</source>
      <translation>Immissionsort, Immissionspunkt, Grenze, Baugrenze, Grundstück</translation>
    </message>
    <message>
      <source>receiver, immission point, facade, storey, window</source>
      <translation>Immissionsort, Immissionspunkt, Fassade, Geschoss, Fenster</translation>
    </message>
    <message>
      <source>receiver, rating level, ISO 9613-2, TA Lärm, DIN 18005</source>
      <translation>Immissionsort, Beurteilungspegel, Einzelpunkt, ISO 9613-2, TA Lärm, DIN 18005</translation>
    </message>
    <message>
      <source>ref_x and ref_y are no coordinates in the layer's CRS. Correct them.</source>
      <translation>ref_x und ref_y sind keine Koordinaten im KBS des Layers. Korrigieren Sie sie.</translation>
    </message>
    <message>
      <source>rest</source>
      <translation>Ruhez.</translation>
    </message>
    <message>
      <source>reverse, maximum, fan, heat pump, margin, tender</source>
      <translation>Rückrechnung, Maximum, Lüfter, Wärmepumpe, Abstand, Ausschreibung</translation>
    </message>
    <message>
      <source>road, railway, RLS-19, Schall 03, DIN 18005, 16. BImSchV, rating level, façade</source>
      <translation>Straße, Schiene, RLS-19, Schall 03, DIN 18005, 16. BImSchV, Beurteilungspegel, Fassade</translation>
    </message>
    <message>
      <source>roof</source>
      <translation>Dach</translation>
    </message>
    <message>
      <source>rough forecast</source>
      <translation>überschlägige Prognose</translation>
    </message>
    <message>
      <source>section, profile, vertical grid, storeys, shadow, wall, berm</source>
      <translation>Schnitt, Profil, Vertikalraster, Geschosse, Schallschatten, Wand, Wall</translation>
    </message>
    <message>
      <source>shunting is a surcharge in dB and cannot be {value}. Enter 3 to 5, or 0 for none.</source>
      <translation>shunting ist ein Zuschlag in dB und kann nicht {value} betragen. Geben Sie 3 bis 5 ein oder 0 für keinen Zuschlag.</translation>
    </message>
    <message>
      <source>sport,football,tennis,people,playground,lido,ski lift,shooting range,ÖAL,emission</source>
      <translation>Sport,Fußball,Tennis,Personen,Spielplatz,Freibad,Skilift,Schießstand,ÖAL,Emission</translation>
    </message>
    <message>
      <source>study, noise model, variant, verdict, script</source>
      <translation>Untersuchung, Gutachten, Lärmmodell, Variante, Bewertung, Skript</translation>
    </message>
    <message>
      <source>subdivision, partial sources, line source, area source</source>
      <translation>Zerlegung, Teilquellen, Linienquelle, Flächenquelle</translation>
    </message>
    <message>
      <source>subtract, change, compare, variant, grid</source>
      <translation>subtrahieren, Änderung, Vergleich, Variante, Differenzkarte, Raster</translation>
    </message>
    <message>
      <source>template, GeoPackage, forms, start</source>
      <translation>Vorlage, GeoPackage, Formulare, Start</translation>
    </message>
    <message>
      <source>the .dbf file is missing</source>
      <translation>die .dbf-Datei fehlt</translation>
    </message>
    <message>
      <source>the file is incomplete</source>
      <translation>die Datei ist unvollständig</translation>
    </message>
    <message>
      <source>the file is missing</source>
      <translation>die Datei fehlt</translation>
    </message>
    <message>
      <source>the immission limits of the 16. BImSchV {mark} are exceeded for the first time or further.</source>
      <translation>die Immissionsgrenzwerte der 16. BImSchV {mark} werden erstmals oder weitergehend überschritten.</translation>
    </message>
    <message>
      <source>the loudest full hour within {hours}</source>
      <translation>die lauteste volle Stunde innerhalb von {hours}</translation>
    </message>
    <message>
      <source>the loudest {minutes} minutes within {hours}</source>
      <translation>die lautesten {minutes} Minuten innerhalb von {hours}</translation>
    </message>
    <message>
      <source>the mean of {hours}</source>
      <translation>das Mittel über {hours}</translation>
    </message>
    <message>
      <source>the variants of the vehicles are our choice</source>
      <translation>die Varianten der Fahrzeuge sind unsere Wahl</translation>
    </message>
    <message>
      <source>this variant</source>
      <translation>diese Variante</translation>
    </message>
    <message>
      <source>those of the tables in the chapter “{chapter}”</source>
      <translation>die der Tabellen im Kapitel „{chapter}“</translation>
    </message>
    <message>
      <source>too high</source>
      <translation>Überschreitung</translation>
    </message>
    <message>
      <source>top at an elevation of {value} m</source>
      <translation>Oberkante auf {value} m absoluter Höhe</translation>
    </message>
    <message>
      <source>top at {elevation} m</source>
      <translation>Oberkante {elevation} m</translation>
    </message>
    <message>
      <source>traffic, road, 16. BImSchV, access, TA Lärm</source>
      <translation>Verkehr, Straße, 16. BImSchV, Zufahrt, TA Lärm</translation>
    </message>
    <message>
      <source>triangulated from contours and break lines</source>
      <translation>aus Höhenlinien und Bruchkanten vermascht</translation>
    </message>
    <message>
      <source>unknown format</source>
      <translation>unbekanntes Format</translation>
    </message>
    <message>
      <source>up to {upper} dB(A)</source>
      <translation>bis {upper} dB(A)</translation>
    </message>
    <message>
      <source>up to {upper} {unit}</source>
      <translation>bis {upper} {unit}</translation>
    </message>
    <message>
      <source>validate, errors, warnings, input, defaults</source>
      <translation>prüfen, Fehler, Warnungen, Eingabe, Vorgaben</translation>
    </message>
    <message>
      <source>value “{value}”</source>
      <translation>Wert „{value}“</translation>
    </message>
    <message>
      <source>variant “{name}”</source>
      <translation>Variante „{name}“</translation>
    </message>
    <message>
      <source>variant, alternative, scenario, ranking, TA Lärm</source>
      <translation>Variante, Alternative, Szenario, Rangfolge, TA Lärm</translation>
    </message>
    <message>
      <source>walls</source>
      <translation>Wände</translation>
    </message>
    <message>
      <source>while a vehicle passes</source>
      <translation>zur Durchfahrt</translation>
    </message>
    <message>
      <source>with a wall of {height} m</source>
      <translation>mit Wand von {height} m</translation>
    </message>
    <message>
      <source>with a wall of {value} m on top</source>
      <translation>mit aufgesetzter Wand von {value} m</translation>
    </message>
    <message>
      <source>with commercial noise</source>
      <translation>mit Gewerbelärm</translation>
    </message>
    <message>
      <source>within {hours}</source>
      <translation>in der Zeit {hours}</translation>
    </message>
    <message>
      <source>workday</source>
      <translation>Werktag</translation>
    </message>
    <message>
      <source>yes</source>
      <translation>ja</translation>
    </message>
    <message>
      <source>{area} m² of the outline lie on no plot and add nothing to the allowance.</source>
      <translation>{area} m² des Umrisses liegen auf keiner Teilfläche und tragen nichts zum zulässigen Pegel bei.</translation>
    </message>
    <message>
      <source>{area} m² of wall are enough. No segment can be a step lower, but a smaller design may exist.</source>
      <translation>{area} m² Wand genügen. Kein Abschnitt kann eine Stufe niedriger sein, aber es kann einen kleineren Entwurf geben.</translation>
    </message>
    <message>
      <source>{area} m² of wall are needed. Every smaller design was calculated, and fails.</source>
      <translation>Es sind {area} m² Wand nötig. Jeder kleinere Entwurf wurde berechnet und genügt nicht.</translation>
    </message>
    <message>
      <source>{area} m² of {plot}</source>
      <translation>{area} m² von {plot}</translation>
    </message>
    <message>
      <source>{caption} (continued)</source>
      <translation>{caption} (Fortsetzung)</translation>
    </message>
    <message>
      <source>{case} fails in the edition of {year} ({placement}). Its largest deviation is {deviation} dB.</source>
      <translation>{case} ist nach der Ausgabe {year} nicht bestanden ({placement}). Die größte Abweichung beträgt {deviation} dB.</translation>
    </message>
    <message>
      <source>{cell} m cells</source>
      <translation>Rasterweite {cell} m</translation>
    </message>
    <message>
      <source>{count} canopies, carports, bridges, solar fields or masts have 1 in the field “open”, and will neither screen nor reflect. Enter 0 for those that have closed walls.</source>
      <translation>{count} Überdachungen, Carports, Brücken, Solarfelder oder Masten haben 1 im Feld „open“; sie schirmen nicht ab und reflektieren nicht. Tragen Sie 0 ein, wo sie geschlossene Wände haben.</translation>
    </message>
    <message>
      <source>{count} cells have no level, as inside buildings, so the areas have holes. For a zoning plan, calculate the map without the buildings of its area.</source>
      <translation>{count} Zellen haben keinen Pegel, etwa in Gebäuden, daher haben die Flächen Löcher. Berechnen Sie die Karte für einen Bebauungsplan ohne die Gebäude seines Gebiets.</translation>
    </message>
    <message>
      <source>{count} more of the same kinds are not shown here.</source>
      <translation>Weitere Meldungen derselben Art, die hier nicht gezeigt werden: {count}.</translation>
    </message>
    <message>
      <source>{count} of {total} buildings have neither a height nor storeys, so their heights are assumed. Check those near your sources and receivers; the field “h_source” marks them.</source>
      <translation>{count} von {total} Gebäuden haben weder Höhe noch Geschosszahl; ihre Höhen sind daher angenommen. Prüfen Sie die in der Nähe Ihrer Quellen und Immissionsorte; das Feld „h_source“ kennzeichnet sie.</translation>
    </message>
    <message>
      <source>{count} of {total} receivers: {names}</source>
      <translation>{count} von {total} Immissionsorten: {names}</translation>
    </message>
    <message>
      <source>{count} sources would be lost. Switch on the output “{output}”.</source>
      <translation>{count} Quellen gingen verloren. Schalten Sie die Ausgabe „{output}“ ein.</translation>
    </message>
    <message>
      <source>{day}/{night} dB(A)/m²</source>
      <translation>{day}/{night} dB(A)/m²</translation>
    </message>
    <message>
      <source>{distance} m, at least {least} m</source>
      <translation>{distance} m, mindestens {least} m</translation>
    </message>
    <message>
      <source>{feature} has contingents only per affected area; lek_day and lek_night hold the lowest.</source>
      <translation>{feature} hat Kontingente nur je betroffenem Gebiet; lek_day und lek_night enthalten die niedrigsten.</translation>
    </message>
    <message>
      <source>{feature} refers in {tag} to '{address}', which is not in the file and is left out. Compare the sectors with the plan's drawing, or export the whole plan.</source>
      <translation>{feature} verweist in {tag} auf „{address}“, das nicht in der Datei steht und ausgelassen wird. Vergleichen Sie die Sektoren mit der Planzeichnung, oder exportieren Sie den ganzen Plan.</translation>
    </message>
    <message>
      <source>{feature}: {tag} is '{value}' in '{given}', but must be a number in '{unit}'.</source>
      <translation>{feature}: {tag} ist „{value}“ in „{given}“, muss aber eine Zahl in „{unit}“ sein.</translation>
    </message>
    <message>
      <source>{figures} in dB(A); max: peaks; ▲▼ since the last run. Double-click to explain.</source>
      <translation>{figures} in dB(A); max: Spitzenpegel; ▲▼ seit dem letzten Lauf. Ein Doppelklick erklärt.</translation>
    </message>
    <message>
      <source>{file} has no table of trains. It needs the headings Tag, Nacht and v_max above its rows.</source>
      <translation>{file} enthält keine Tabelle von Zügen. Über ihren Zeilen müssen die Überschriften Tag, Nacht und v_max stehen.</translation>
    </message>
    <message>
      <source>{file} holds a plan of the kind {kind}. Contingents are read from a zoning plan (BP_Plan).</source>
      <translation>{file} enthält einen Plan der Art {kind}. Kontingente werden aus einem Bebauungsplan (BP_Plan) gelesen.</translation>
    </message>
    <message>
      <source>{file} holds no zoning plan (BP_Plan) in XPlanGML. Choose the plan's GML file or its archive.</source>
      <translation>{file} enthält keinen Bebauungsplan (BP_Plan) in XPlanGML. Wählen Sie die GML-Datei des Plans oder sein Archiv.</translation>
    </message>
    <message>
      <source>{file} is XPlanGML {version}. Export the plan in a version from 4.0 to 6.1.</source>
      <translation>{file} ist XPlanGML {version}. Exportieren Sie den Plan in einer Version von 4.0 bis 6.1.</translation>
    </message>
    <message>
      <source>{file}, CAD layer {layer}: {count} lines are not closed and are left out, such as the handle {handle}. Close those that are outlines.</source>
      <translation>{file}, CAD-Layer {layer}: {count} Linien sind nicht geschlossen und werden ausgelassen, etwa die mit dem Handle {handle}. Schließen Sie diejenigen, die Umrisse sind.</translation>
    </message>
    <message>
      <source>{file}, CAD layer {layer}: {count} outlines lie within another and count as buildings. Where one is a courtyard, cut it out of its building.</source>
      <translation>{file}, CAD-Layer {layer}: {count} Umrisse liegen innerhalb eines anderen und gelten als Gebäude. Ist einer davon ein Innenhof, schneiden Sie ihn aus seinem Gebäude aus.</translation>
    </message>
    <message>
      <source>{file}, building {id}: it links to the shape “{link}”, which is not in this file. Check the building's outline and height, or export the tile again with all its shapes.</source>
      <translation>{file}, Gebäude {id}: Es verweist auf die Geometrie „{link}“, die nicht in dieser Datei steht. Prüfen Sie Umriss und Höhe des Gebäudes, oder exportieren Sie die Kachel mit allen Geometrien erneut.</translation>
    </message>
    <message>
      <source>{file}, building {id}: “{text}” are not coordinates, so it is left out. Draw it by hand, or download the tile again.</source>
      <translation>{file}, Gebäude {id}: „{text}“ sind keine Koordinaten; es wird ausgelassen. Zeichnen Sie es von Hand, oder laden Sie die Kachel erneut herunter.</translation>
    </message>
    <message>
      <source>{file}, line {line}, column {column}: "{value}" is not a level. Correct it, or delete the row.</source>
      <translation>{file}, Zeile {line}, Spalte {column}: „{value}“ ist kein Pegel. Berichtigen Sie den Wert oder löschen Sie die Zeile.</translation>
    </message>
    <message>
      <source>{file}, line {line}, column {column}: "{value}" is not a number. Correct it.</source>
      <translation>{file}, Zeile {line}, Spalte {column}: „{value}“ ist keine Zahl. Korrigieren Sie den Wert.</translation>
    </message>
    <message>
      <source>{file}, line {line}, column {column}: in "{value}" the sign may mark decimals or thousands. Write the number without a thousands separator, or with another number of decimals.</source>
      <translation>{file}, Zeile {line}, Spalte {column}: In „{value}“ könnte das Zeichen Dezimalstellen oder Tausender abtrennen. Schreiben Sie die Zahl ohne Tausendertrennzeichen oder mit einer anderen Zahl von Dezimalstellen.</translation>
    </message>
    <message>
      <source>{file}, line {line}: a new section begins, which is not read. If it is none, delete the line.</source>
      <translation>{file}, Zeile {line}: Hier beginnt ein neuer Abschnitt, der nicht gelesen wird. Ist es keiner, löschen Sie die Zeile.</translation>
    </message>
    <message>
      <source>{file}, line {line}: a quotation mark is not closed or stands inside a value. Correct it.</source>
      <translation>{file}, Zeile {line}: Ein Anführungszeichen ist nicht geschlossen oder steht mitten in einem Wert. Korrigieren Sie es.</translation>
    </message>
    <message>
      <source>{file}, line {line}: the character encoding is not clear. Save the file as CSV UTF-8.</source>
      <translation>{file}, Zeile {line}: Die Zeichenkodierung ist nicht eindeutig. Speichern Sie die Datei als CSV UTF-8.</translation>
    </message>
    <message>
      <source>{file}, line {line}: the heading "{column}" occurs twice. Rename or delete one column.</source>
      <translation>{file}, Zeile {line}: Die Überschrift „{column}“ kommt doppelt vor. Benennen Sie eine Spalte um oder löschen Sie sie.</translation>
    </message>
    <message>
      <source>{file}, line {line}: the rows do not follow in equal steps. Export the log with one step.</source>
      <translation>{file}, Zeile {line}: Die Zeilen folgen nicht in gleichen Schritten. Exportieren Sie die Aufzeichnung mit einer einzigen Schrittweite.</translation>
    </message>
    <message>
      <source>{file}, line {line}: the time cannot be read. Correct it.</source>
      <translation>{file}, Zeile {line}: Die Uhrzeit ist nicht lesbar. Berichtigen Sie sie.</translation>
    </message>
    <message>
      <source>{file}, line {line}: the time does not move forward. Sort the log, or split it there.</source>
      <translation>{file}, Zeile {line}: Die Zeit schreitet nicht fort. Sortieren Sie die Aufzeichnung oder teilen Sie sie dort.</translation>
    </message>
    <message>
      <source>{file}, line {line}: the value "{value}" stands in a column without a heading. Give the column a heading, or put values that contain the separator in quotation marks.</source>
      <translation>{file}, Zeile {line}: Der Wert „{value}“ steht in einer Spalte ohne Überschrift. Geben Sie der Spalte eine Überschrift oder setzen Sie Werte, die das Trennzeichen enthalten, in Anführungszeichen.</translation>
    </message>
    <message>
      <source>{file}, line {line}: there are more values than headings. Export the log with semicolons.</source>
      <translation>{file}, Zeile {line}: Es gibt mehr Werte als Überschriften. Exportieren Sie die Aufzeichnung mit Semikolons.</translation>
    </message>
    <message>
      <source>{file}, line {line}: {fault}</source>
      <translation>{file}, Zeile {line}: {fault}</translation>
    </message>
    <message>
      <source>{file}, line {line}: “{text}” is not east, north and elevation. Such lines are left out: {count}. Correct them if they are meant as points.</source>
      <translation>{file}, Zeile {line}: „{text}“ ist nicht Rechtswert, Hochwert und Höhe. Solche Zeilen werden ausgelassen: {count}. Korrigieren Sie sie, wenn sie Punkte sein sollen.</translation>
    </message>
    <message>
      <source>{file}: further faults that are not shown: {count}.</source>
      <translation>{file}: weitere, nicht angezeigte Fehler: {count}.</translation>
    </message>
    <message>
      <source>{file}: points and lines without an elevation are left out: {count}.</source>
      <translation>{file}: ausgelassene Punkte und Linien ohne Höhe: {count}.</translation>
    </message>
    <message>
      <source>{file}: underground buildings left out: {count}.</source>
      <translation>{file}: ausgelassene unterirdische Gebäude: {count}.</translation>
    </message>
    <message>
      <source>{file}: {count} buildings have no usable shape and are left out, such as {ids}. Draw them by hand.</source>
      <translation>{file}: {count} Gebäude haben keine verwendbare Geometrie und werden ausgelassen, etwa {ids}. Zeichnen Sie sie von Hand.</translation>
    </message>
    <message>
      <source>{hall}, roof</source>
      <translation>{hall}, Dach</translation>
    </message>
    <message>
      <source>{hall}, walls</source>
      <translation>{hall}, Wände</translation>
    </message>
    <message>
      <source>{hall}: roof</source>
      <translation>{hall}: Dach</translation>
    </message>
    <message>
      <source>{hall}: wall facing {bearing}°, at {height} m</source>
      <translation>{hall}: Wand {bearing}°, h={height} m</translation>
    </message>
    <message>
      <source>{height} m above ground</source>
      <translation>{height} m über Gelände</translation>
    </message>
    <message>
      <source>{height} m high</source>
      <translation>{height} m hoch</translation>
    </message>
    <message>
      <source>{higher} is lower than {lower}, which cannot be. Correct one of them.</source>
      <translation>{higher} ist niedriger als {lower}, was nicht sein kann. Berichtigen Sie einen der Werte.</translation>
    </message>
    <message>
      <source>{label} (own)</source>
      <translation>{label} (eigener Eintrag)</translation>
    </message>
    <message>
      <source>{label}, such as 7-17</source>
      <translation>{label}, etwa 7-17</translation>
    </message>
    <message>
      <source>{layer}: field to use as “{field}”</source>
      <translation>{layer}: Feld, das als „{field}“ dient</translation>
    </message>
    <message>
      <source>{levels} of the variants, on workdays</source>
      <translation>{levels} der Varianten, werktags</translation>
    </message>
    <message>
      <source>{level} dB is over the planning value of {limit} dB.</source>
      <translation>{level} dB liegen über dem Planungsrichtwert von {limit} dB.</translation>
    </message>
    <message>
      <source>{level} on Sundays</source>
      <translation>{level} sonntags</translation>
    </message>
    <message>
      <source>{level}, change</source>
      <translation>{level}, Änderung</translation>
    </message>
    <message>
      <source>{lowest} to {highest}</source>
      <translation>{lowest} bis {highest}</translation>
    </message>
    <message>
      <source>{names} and {count} more</source>
      <translation>{names} und {count} weitere</translation>
    </message>
    <message>
      <source>{names}: by day there are at least {amount} % fewer events, or as much less running time.</source>
      <translation>{names}: Tags gibt es mindestens {amount} % weniger Vorgänge oder entsprechend weniger Einwirkzeit.</translation>
    </message>
    <message>
      <source>{names}: in each night hour there are at least {amount} % fewer events, or as much less running time.</source>
      <translation>{names}: In jeder Nachtstunde gibt es mindestens {amount} % weniger Vorgänge oder entsprechend weniger Einwirkzeit.</translation>
    </message>
    <message>
      <source>{names}: the sound power is at least {amount} dB lower, and that of the peaks {peak} dB.</source>
      <translation>{names}: Die Schallleistung ist mindestens {amount} dB niedriger, die der Spitzen {peak} dB.</translation>
    </message>
    <message>
      <source>{names}: there is no operation between 22 and 6 h.</source>
      <translation>{names}: Zwischen 22 und 6 Uhr findet kein Betrieb statt.</translation>
    </message>
    <message>
      <source>{name}
day {day} of {allowed_day} dB
night {night} of {allowed_night} dB</source>
      <translation>{name}
tags {day} von {allowed_day} dB
nachts {night} von {allowed_night} dB</translation>
    </message>
    <message>
      <source>{name}
{day}/{night} dB</source>
      <translation>{name}
{day}/{night} dB</translation>
    </message>
    <message>
      <source>{name}
{distance} m further</source>
      <translation>{name}
noch {distance} m</translation>
    </message>
    <message>
      <source>{name} (storey {storey})</source>
      <translation>{name} (Geschoss {storey})</translation>
    </message>
    <message>
      <source>{name}: at least {value}.</source>
      <translation>{name}: mindestens {value}.</translation>
    </message>
    <message>
      <source>{name}: day {lr_day}, night {lr_night}, all sources running {la} dB(A). {verdict}.</source>
      <translation>{name}: tags {lr_day}, nachts {lr_night}, bei Betrieb aller Quellen {la} dB(A). {verdict}.</translation>
    </message>
    <message>
      <source>{name}: players</source>
      <translation>{name}: Spieler</translation>
    </message>
    <message>
      <source>{name}: referee</source>
      <translation>{name}: Schiedsrichter</translation>
    </message>
    <message>
      <source>{name}: spectators</source>
      <translation>{name}: Zuschauer</translation>
    </message>
    <message>
      <source>{name}: traffic noise by day {lr_day}, at night {lr_night} dB(A). {verdict}.</source>
      <translation>{name}: Verkehrslärm tags {lr_day}, nachts {lr_night} dB(A). {verdict}.</translation>
    </message>
    <message>
      <source>{number} by day</source>
      <translation>{number} tags</translation>
    </message>
    <message>
      <source>{number} in the loudest night hour</source>
      <translation>{number} in der lautesten Nachtstunde</translation>
    </message>
    <message>
      <source>{number} min a day</source>
      <translation>{number} min täglich</translation>
    </message>
    <message>
      <source>{number} vehicles an hour at night</source>
      <translation>nachts {number} Fahrzeuge je Stunde</translation>
    </message>
    <message>
      <source>{number} vehicles an hour by day</source>
      <translation>tags {number} Fahrzeuge je Stunde</translation>
    </message>
    <message>
      <source>{passed} of {count} TEST-20 values are met: levels within 0.2 dB, and the emission within 0.01 dB.</source>
      <translation>{passed} von {count} Werten der TEST-20 sind eingehalten: Pegel auf 0,2 dB, die Emission auf 0,01 dB.</translation>
    </message>
    <message>
      <source>{passed} of {count} runs are within {tolerance} dB in every band and in total.</source>
      <translation>{passed} von {count} Rechenläufen weichen in jedem Band und in der Summe um höchstens {tolerance} dB ab.</translation>
    </message>
    <message>
      <source>{period} on Sundays</source>
      <translation>{period} an Sonntagen</translation>
    </message>
    <message>
      <source>{plan}, cost {cost}</source>
      <translation>{plan}, Kosten {cost}</translation>
    </message>
    <message>
      <source>{plot} has {level} dB by day and so reaches the {threshold} dB taken here as in effect unrestricted (BVerwG 4 CN 7.16, 2017). No number for this is generally accepted; weigh its size and its night value.</source>
      <translation>{plot} hat tags {level} dB und erreicht damit die {threshold} dB, die hier als praktisch unbeschränkt gelten (BVerwG 4 CN 7.16, 2017). Einen allgemein anerkannten Wert dafür gibt es nicht; berücksichtigen Sie auch ihre Größe und ihren Nachtwert.</translation>
    </message>
    <message>
      <source>{reason} The import goes on without this area.</source>
      <translation>{reason} Der Import läuft ohne diese Fläche weiter.</translation>
    </message>
    <message>
      <source>{reason} The import goes on without this file.</source>
      <translation>{reason} Der Import läuft ohne diese Datei weiter.</translation>
    </message>
    <message>
      <source>{receiver} (by {excess} dB, from {plots})</source>
      <translation>{receiver} (um {excess} dB, durch {plots})</translation>
    </message>
    <message>
      <source>{share} % of its walls and roof are open.</source>
      <translation>{share} % der Wände und des Dachs sind offen.</translation>
    </message>
    <message>
      <source>{share} % of the terrain's cells have no elevation. Check whether a tile is missing.</source>
      <translation>{share} % der Geländezellen haben keine Höhe. Prüfen Sie, ob eine Kachel fehlt.</translation>
    </message>
    <message>
      <source>{span} dB at night</source>
      <translation>nachts {span} dB</translation>
    </message>
    <message>
      <source>{span} dB by day</source>
      <translation>tags {span} dB</translation>
    </message>
    <message>
      <source>{symbol},rnd</source>
      <translation>{symbol},ger</translation>
    </message>
    <message>
      <source>{title}, with those of the neighbours</source>
      <translation>{title}, mit denen der Nachbarschaft</translation>
    </message>
    <message>
      <source>{title}; the governing {count} of {total} receivers</source>
      <translation>{title}; die maßgeblichen {count} von {total} Immissionsorten</translation>
    </message>
    <message>
      <source>{title}; the loudest {count} of {total}</source>
      <translation>{title}; die lautesten {count} von {total}</translation>
    </message>
    <message>
      <source>{used} of {count} files lie in the area. The terrain has cells of {size} m.</source>
      <translation>{used} von {count} Dateien liegen im Gebiet. Das Gelände hat eine Rasterweite von {size} m.</translation>
    </message>
    <message>
      <source>{value} m high</source>
      <translation>{value} m hoch</translation>
    </message>
    <message>
      <source>{value} m long</source>
      <translation>{value} m lang</translation>
    </message>
    <message>
      <source>{variant} (applied for)</source>
      <translation>{variant} (beantragt)</translation>
    </message>
    <message>
      <source>{wall}, side facing {bearing}°</source>
      <translation>{wall}, Seite in Richtung {bearing}°</translation>
    </message>
    <message>
      <source>{year} has {count} days with events, and at most {most} are allowed.</source>
      <translation>Das Jahr {year} hat {count} Tage mit Ereignissen; zulässig sind höchstens {most}.</translation>
    </message>
    <message>
      <source>{year}-{month}-{day}</source>
      <translation>{day}.{month}.{year}</translation>
    </message>
    <message>
      <source>§ 1 (4) BauNVO</source>
      <translation>§ 1 Abs. 4 BauNVO</translation>
    </message>
    <message>
      <source>§ 9 (1) no. 23 a) BauGB</source>
      <translation>§ 9 Abs. 1 Nr. 23 Buchst. a BauGB</translation>
    </message>
    <message>
      <source>ÖNORM S 5021-1:1998, acoustic principles of spatial planning</source>
      <translation>ÖNORM S 5021-1:1998, schalltechnische Grundlagen der Raumplanung</translation>
    </message>
    <message>
      <source>ÖNORM S 5021:2010, acoustic principles of spatial planning</source>
      <translation>ÖNORM S 5021:2010, schalltechnische Grundlagen der Raumplanung</translation>
    </message>
    <message>
      <source>“{entry}” assigns no column to a field. Write field=heading, with one of these fields: {fields}.</source>
      <translation>„{entry}“ ordnet keinem Feld eine Spalte zu. Schreiben Sie Feld=Überschrift, mit einem dieser Felder: {fields}.</translation>
    </message>
    <message>
      <source>“{kind}” is rated only as a rare event. Enter its dates, or add a rating of the usual use.</source>
      <translation>„{kind}“ wird nur als seltenes Ereignis beurteilt. Tragen Sie dessen Termine ein, oder ergänzen Sie eine Beurteilung der üblichen Nutzung.</translation>
    </message>
    <message>
      <source>“{layer}” has no field {field}. Calculate its levels first, or choose one of these: {keys}.</source>
      <translation>„{layer}“ hat kein Feld {field}. Berechnen Sie zuerst seine Pegel, oder wählen Sie eines von diesen: {keys}.</translation>
    </message>
    <message>
      <source>“{layer}” is a map of traffic noise, not of plants.</source>
      <translation>„{layer}“ ist eine Karte von Verkehrslärm, nicht von Anlagen.</translation>
    </message>
    <message>
      <source>“{layer}”, features: {count}</source>
      <translation>„{layer}“, Objekte: {count}</translation>
    </message>
    <message>
      <source>“{name}”</source>
      <translation>„{name}“</translation>
    </message>
    <message>
      <source>“{name}” cannot build on “{other}”. Choose a calculation of another kind.</source>
      <translation>„{name}“ kann nicht auf „{other}“ aufbauen. Wählen Sie eine Berechnung anderer Art.</translation>
    </message>
    <message>
      <source>“{name}” does not say which kind of works is meant. The catalogue has: {types}. Enter the key of the one that fits, or else the sound power in lw_day and lw_night.</source>
      <translation>„{name}“ sagt nicht, welche Art von Betrieb gemeint ist. Der Katalog enthält: {types}. Geben Sie den Schlüssel des passenden Typs ein oder die Schallleistung in lw_day und lw_night.</translation>
    </message>
    <message>
      <source>“{name}” has no result that holds for this variant. Calculate it first.</source>
      <translation>„{name}“ hat für diese Variante kein gültiges Ergebnis. Berechnen Sie es zuerst.</translation>
    </message>
    <message>
      <source>“{name}” has no setting {setting}. Choose from these: {names}.</source>
      <translation>„{name}“ hat keine Einstellung {setting}. Wählen Sie aus diesen: {names}.</translation>
    </message>
    <message>
      <source>“{name}” is no feature that you have drawn. Copy the variant, and take the measure there.</source>
      <translation>„{name}“ ist kein Objekt, das Sie gezeichnet haben. Kopieren Sie die Variante und setzen Sie die Maßnahme dort um.</translation>
    </message>
    <message>
      <source>“{name}” is or holds no file of these types: {types}. Choose another.</source>
      <translation>„{name}“ ist oder enthält keine Datei dieser Typen: {types}. Treffen Sie eine andere Auswahl.</translation>
    </message>
    <message>
      <source>“{name}” is to be built or kept, with at least these values: {figures}.</source>
      <translation>„{name}“ ist zu errichten oder zu erhalten, mindestens mit diesen Werten: {figures}.</translation>
    </message>
    <message>
      <source>“{name}” is to be built without gaps, with at least these values: {figures}.</source>
      <translation>„{name}“ ist fugendicht zu errichten, mindestens mit diesen Werten: {figures}.</translation>
    </message>
    <message>
      <source>“{name}” is to be enclosed as the plans show, {height} m high. Its walls must insulate by at least {wall} dB, and its roof by {roof} dB. The mean absorption coefficient inside must be at least {alpha}.</source>
      <translation>„{name}“ ist wie in den Plänen dargestellt {height} m hoch einzuhausen. Das bewertete Schalldämm-Maß muss bei den Wänden mindestens {wall} dB und beim Dach mindestens {roof} dB betragen, der mittlere Absorptionsgrad innen mindestens {alpha}.</translation>
    </message>
    <message>
      <source>“{name}” is to be kept, with at least these values: {figures}.</source>
      <translation>„{name}“ ist zu erhalten, mindestens mit diesen Werten: {figures}.</translation>
    </message>
    <message>
      <source>“{name}” leaves out other plants that belong only to a variant. Move them to the base case.</source>
      <translation>„{name}“ lässt andere Anlagen aus, die nur zu einer Variante gehören. Verschieben Sie sie in den Grundfall.</translation>
    </message>
    <message>
      <source>“{name}” leaves out the sources of other plants. Let it build on their prior load.</source>
      <translation>„{name}“ lässt die Quellen anderer Anlagen aus. Lassen Sie die Berechnung auf deren Vorbelastung aufbauen.</translation>
    </message>
    <message>
      <source>“{name}” must build on a calculation “{other}”. Choose one.</source>
      <translation>„{name}“ muss auf einer Berechnung „{other}“ aufbauen. Wählen Sie eine.</translation>
    </message>
    <message>
      <source>“{name}” radiates whenever its hall works. Name the hall too, or take another measure.</source>
      <translation>„{name}“ strahlt ab, solange die Halle in Betrieb ist. Nennen Sie auch die Halle oder wählen Sie eine andere Maßnahme.</translation>
    </message>
    <message>
      <source>“{path}” cannot be written ({reason}). Check that the disk has room, that you may write there and that no other program has the file open, or choose another output.</source>
      <translation>„{path}“ kann nicht geschrieben werden ({reason}). Prüfen Sie, ob auf dem Datenträger Platz ist, ob Sie dort schreiben dürfen und ob ein anderes Programm die Datei geöffnet hat, oder wählen Sie eine andere Ausgabe.</translation>
    </message>
    <message>
      <source>“{path}” cannot be written.</source>
      <translation>„{path}“ kann nicht geschrieben werden.</translation>
    </message>
    <message>
      <source>“{path}” exists already and is kept. Choose another name.</source>
      <translation>„{path}“ gibt es bereits; die Datei bleibt erhalten. Wählen Sie einen anderen Namen.</translation>
    </message>
    <message>
      <source>“{path}” is a folder. Give the output a file name.</source>
      <translation>„{path}“ ist ein Ordner. Geben Sie der Ausgabe einen Dateinamen.</translation>
    </message>
    <message>
      <source>“{path}” is missing. Copy it along with the model, or choose it again in the study.</source>
      <translation>„{path}“ fehlt. Kopieren Sie es mit dem Modell oder wählen Sie es in der Untersuchung neu.</translation>
    </message>
    <message>
      <source>“{path}” is not a noise model. Choose a file that “New noise model” wrote.</source>
      <translation>„{path}“ ist kein Lärmmodell. Wählen Sie eine Datei, die mit „Neues Lärmmodell“ angelegt wurde.</translation>
    </message>
    <message>
      <source>“{rest}” must be calculated like “{layer}”, but for the area type WA.</source>
      <translation>„{rest}“ muss wie „{layer}“ berechnet sein, aber für die Gebietsart WA.</translation>
    </message>
    <message>
      <source>“{text}” has an impossible number of units. Write the vehicle, a star and its number.</source>
      <translation>„{text}“ hat eine unmögliche Zahl von Einheiten. Schreiben Sie das Fahrzeug, einen Stern und seine Anzahl.</translation>
    </message>
    <message>
      <source>“{text}” is no vehicle. Write each with its number, such as 7-Z5-A4*1; 10-Z5*30.</source>
      <translation>„{text}“ ist kein Fahrzeug. Schreiben Sie jedes mit seiner Anzahl, etwa 7-Z5-A4*1; 10-Z5*30.</translation>
    </message>
    <message>
      <source>“{text}” is not a number. Correct it.</source>
      <translation>„{text}“ ist keine Zahl. Korrigieren Sie den Wert.</translation>
    </message>
    <message>
      <source>“{text}” is not a stretch of time. Write it like 10:05-10:20 or Fan: 10:05:30-10:20:00.</source>
      <translation>„{text}“ ist kein Zeitabschnitt. Schreiben Sie ihn wie 10:05-10:20 oder Lüfter: 10:05:30-10:20:00.</translation>
    </message>
    <message>
      <source>“{text}” is not one number from 0 to {largest}, and is not used. Check this building's height.</source>
      <translation>„{text}“ ist keine einzelne Zahl von 0 bis {largest} und wird nicht verwendet. Prüfen Sie die Höhe dieses Gebäudes.</translation>
    </message>
    <message>
      <source>“{text}” names no variant of its data sheet. Use one of these: {keys}.</source>
      <translation>„{text}“ nennt keine Variante seines Datenblatts. Verwenden Sie eine von diesen: {keys}.</translation>
    </message>
    <message>
      <source>“{text}” stands alone. Each vehicle needs its number in the next column.</source>
      <translation>„{text}“ steht allein. Jedes Fahrzeug braucht seine Anzahl in der nächsten Spalte.</translation>
    </message>
    <message>
      <source>“{title}” has no room for these labels: {names}. Choose a larger paper or another extent.</source>
      <translation>Auf dem Blatt „{title}“ ist kein Platz für diese Beschriftungen: {names}. Wählen Sie ein größeres Papierformat oder eine andere Ausdehnung.</translation>
    </message>
    <message>
      <source>“{value}” is not a date. List each day, such as 2027-06-05; 12.6.2027.</source>
      <translation>„{value}“ ist kein Datum. Nennen Sie jeden Tag einzeln, etwa 2027-06-05; 12.6.2027.</translation>
    </message>
    <message>
      <source>“{value}” is not a known area type. Use one of these: {keys}.</source>
      <translation>„{value}“ ist keine bekannte Gebietsart. Verwenden Sie eine von diesen: {keys}.</translation>
    </message>
  </context>
</TS>
