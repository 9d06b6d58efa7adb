"""Small CityGML documents, in metres from `ORIGIN`."""

from ..layers import ORIGIN

ADV_UTM32 = "urn:adv:crs:ETRS89_UTM32*DE_DHHN2016_NH"


def face(*rings, id=""):
    def ring(points):
        numbers = " ".join(f"{x + ORIGIN[0]} {y + ORIGIN[1]} {z}" for x, y, z in [*points, points[0]])
        return f'<gml:LinearRing><gml:posList srsDimension="3">{numbers}</gml:posList></gml:LinearRing>'

    holes = "".join(f"<gml:interior>{ring(points)}</gml:interior>" for points in rings[1:])
    name = f' gml:id="{id}"' if id else ""
    polygon = f"<gml:Polygon{name}><gml:exterior>{ring(rings[0])}</gml:exterior>{holes}</gml:Polygon>"
    return f"<gml:surfaceMember>{polygon}</gml:surfaceMember>"


def level(west, south, east, north, z):
    return [(west, south, z), (east, south, z), (east, north, z), (west, north, z)]


def link(id):
    return f'<gml:surfaceMember xlink:href="#{id}"/>'


def solid(members, lod=1):
    shell = f"<gml:exterior><gml:CompositeSurface>{members}</gml:CompositeSurface></gml:exterior>"
    return f"<bldg:lod{lod}Solid><gml:Solid>{shell}</gml:Solid></bldg:lod{lod}Solid>"


def block(west, south, east, north, bottom, top):
    """An LoD1 solid."""
    low, high = (level(west, south, east, north, z) for z in (bottom, top))
    walls = "".join(face([low[n - 1], low[n], high[n], high[n - 1]]) for n in range(4))
    return solid(face(low[::-1]) + face(high) + walls)


def surface(kind, members):
    shape = f"<bldg:lod2MultiSurface><gml:MultiSurface>{members}</gml:MultiSurface></bldg:lod2MultiSurface>"
    return f"<bldg:boundedBy><bldg:{kind}Surface>{shape}</bldg:{kind}Surface></bldg:boundedBy>"


def gabled_house():
    """LoD2, 10 m by 8 m on ground at 400 m, with eaves at 406 m and the ridge at 410 m."""
    slopes = (face([(0, y, 406), (10, y, 406), (10, 4, 410), (0, 4, 410)], id=f"roof{y}") for y in (0, 8))
    return (
        solid(link("floor") + link("roof0") + link("roof8"), 2)
        + surface("Ground", face(level(0, 0, 10, 8, 400), id="floor"))
        + surface("Roof", "".join(slopes))
    )


def part(id, content):
    inner = f'<bldg:BuildingPart gml:id="{id}">{content}</bldg:BuildingPart>'
    return f"<bldg:consistsOfBuildingPart>{inner}</bldg:consistsOfBuildingPart>"


def city_model(path, version="2.0", srs=ADV_UTM32, **buildings):
    members = "".join(
        f'<cityObjectMember><bldg:Building gml:id="{id}">{content}</bldg:Building></cityObjectMember>'
        for id, content in buildings.items()
    )
    envelope = f'<gml:boundedBy><gml:Envelope srsName="{srs}"/></gml:boundedBy>' if srs else ""
    path.write_text(
        f'<CityModel xmlns="http://www.opengis.net/citygml/{version}" xmlns:gml="http://www.opengis.net/gml" '
        f'xmlns:bldg="http://www.opengis.net/citygml/building/{version}" '
        f'xmlns:xlink="http://www.w3.org/1999/xlink">{envelope}{members}</CityModel>'
    )
    return str(path)
