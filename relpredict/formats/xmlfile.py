"""A user's XML as elements. Entities are refused, since they can unfold without limit or name other files."""

from xml.etree import ElementTree
from xml.etree.ElementTree import Element, ParseError

from relpredict.core.errors import Fault, InputError

EXPORT_AGAIN = "Export the bill of materials again, as CSV or XLSX."


def parse_xml(text: str, label: str, remedy: str = EXPORT_AGAIN) -> Element:
    try:
        if "<!DOCTYPE" not in text:  # without one, no entity can be declared, and the far quicker parser is safe
            return ElementTree.fromstring(text)
        from defusedxml.ElementTree import fromstring

        return fromstring(text)
    except ParseError as error:
        raise InputError(Fault(f"the XML is damaged ({error})", remedy, label)) from None
    except ValueError:  # what defusedxml raises
        raise InputError(Fault("the XML declares entities, which are not read", remedy, label)) from None


def element_lines(root: Element, text: str) -> dict[Element, int]:
    """The line on which each element starts, for the `text` that `parse_xml` made `root` of."""
    from xml.parsers import expat

    lines: list[int] = []
    parser = expat.ParserCreate()
    parser.StartElementHandler = lambda _name, _attributes: lines.append(parser.CurrentLineNumber)
    parser.Parse(text, True)
    return dict(zip(root.iter(), lines, strict=True))
