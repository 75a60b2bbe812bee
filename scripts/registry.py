"""Names and values from the Khronos OpenGL registry, which Debian's khronos-api installs."""

from functools import cache
from pathlib import Path
from xml.etree import ElementTree

GL_XML = Path("/usr/share/khronos-api/gl.xml")


@cache
def _root() -> ElementTree.Element:
    if not GL_XML.exists():
        raise SystemExit(f"{GL_XML} is missing: apt-get install khronos-api")
    return ElementTree.parse(GL_XML).getroot()


def names(tag: str) -> dict[str, str]:
    """Each desktop GL "enum" or "command", with the version or extension that first has it."""
    found: dict[str, str] = {}
    for feature in (*_root().findall("feature[@api='gl']"), *_root().findall("*/extension[@name='GL_ARB_imaging']")):
        for item in feature.findall(f"require/{tag}"):
            found.setdefault(item.attrib["name"], feature.get("number", "imaging"))
    return found


def enum_values() -> dict[str, int]:
    values = {e.attrib["name"]: int(e.attrib["value"], 0) for e in _root().findall("enums/enum")}
    return {name: values[name] for name in names("enum")}
