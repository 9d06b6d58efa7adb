"""The real QGIS desktop, on a virtual screen, in a fresh profile."""

import json
import subprocess
import textwrap

# By default the desktop looks on the web for news and for updates of plugins.
_OFFLINE = r"""
[core]
NewsFeed\httpsfeedqgisorg\disabled=true
[app]
news-feed\items\httpsfeedqgisorg\disabled=true
plugin_installer\checkOnStart=false
[plugin-manager]
automatically-check-for-updates=false
"""
_WRAPPER = """
import faulthandler, json, os, sys, traceback
faulthandler.enable(sys.__stderr__)
from qgis.PyQt.QtCore import QTimer

def main():
    import qgis.utils
    iface = qgis.utils.iface
{body}

def report():
    try:
        outcome = {{"value": main()}}
    except BaseException:
        outcome = {{"error": traceback.format_exc()}}
    with open({answer!r}, "w") as file:
        json.dump(outcome, file)
    os._exit(0)

QTimer.singleShot(0, report)
"""


def _without_network():
    """A prefix for a command that takes its network away, where the system allows that."""
    prefix = ["unshare", "--net"]
    return prefix if subprocess.run(["env", *prefix, "true"], capture_output=True).returncode == 0 else []


def in_desktop(command_line, body):
    """What the function body `body` returns in a desktop with the profile of a `CommandLine`. It has `iface`."""
    script, answer = command_line.home / "script.py", command_line.home / "answer.json"
    source = _WRAPPER.format(body=textwrap.indent(textwrap.dedent(body), "    "), answer=str(answer))
    compile(source, script, "exec")  # in the desktop, a syntax error would only wait in a dialog
    script.write_text(f"exec({source!r}, {{}})")
    with (command_line.profile / "QGIS" / "QGIS3.ini").open("a") as settings:
        settings.write(_OFFLINE)
    command = [
        "xvfb-run",
        "--auto-servernum",
        "qgis",
        "--nologo",
        "--noversioncheck",
        "--profiles-path",
        command_line.home,
        "--code",
        script,
    ]
    environment = {**command_line.environment(), "QT_QPA_PLATFORM": "xcb"}
    options = {"env": environment, "cwd": command_line.home, "timeout": 600}
    done = subprocess.run([*_without_network(), *command], **options, capture_output=True, text=True)
    assert answer.exists(), done.stdout + done.stderr
    outcome = json.loads(answer.read_text())
    assert "error" not in outcome, outcome["error"]
    return outcome["value"]
