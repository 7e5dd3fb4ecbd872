"""From a file's bytes to ezdxf's document, whatever its encoding and line ends."""

from __future__ import annotations

import codecs
import logging
import re
from typing import TYPE_CHECKING, Iterator

from ..errors import ThinWallError, refusal
from ..requirements import require

if TYPE_CHECKING:
    from ezdxf.document import Drawing

_BINARY = b"AutoCAD Binary DXF"
_NUMBER_CODES = frozenset([*range(10, 60), *range(110, 150), *range(210, 240)])
_INTEGER_CODES = frozenset([*range(60, 80), *range(90, 100)])


def content_of(path: str) -> bytes:
    try:
        with open(path, "rb") as file:
            return file.read()
    except OSError as error:
        raise refusal(
            "file-unreadable", "{path} cannot be read: {reason}", path=path, reason=error.strerror
        ) from None


def load(path: str) -> tuple[Drawing, int]:
    """The document, and its $INSUNITS, for which ezdxf puts metres if there is no header.

    ezdxf's `recover` is not used: it drops or changes what it cannot read.
    """
    require("ezdxf")
    # ezdxf is optional, and slow to load.
    from ezdxf.document import Drawing
    from ezdxf.lldxf import repair, tagger, types

    content = content_of(path)
    if re.match(rb"AC10\d\d", content):
        raise refusal("file-unreadable", "it is a DWG file: save it as DXF")
    log = logging.getLogger("ezdxf")
    level = log.level
    log.setLevel(logging.CRITICAL)  # Its remarks on handles and styles would reach the user.
    try:
        if content.startswith(_BINARY):
            tags = list(tagger.binary_tags_loader(content))
        else:
            tags = [types.DXFTag(code, value) for code, value in _groups(_text(content))]
        units = [b.value for a, b in zip(tags, tags[1:]) if (a.code, a.value) == (9, "$INSUNITS")]
        # Some programs write a line's x1, x2, y1, y2.
        return Drawing.load(repair.tag_reorder_layer(iter(tags))), int(float([*units, 0][0]))
    except ThinWallError:
        raise
    except Exception as error:  # ezdxf meets damage with errors of any type.
        reason = str(error) or type(error).__name__
        raise refusal(
            "file-unreadable", "the DXF file is damaged: {reason}", reason=reason
        ) from None
    finally:
        log.setLevel(level)


def plain_name(name: str) -> str:
    """With the letters that older files write as \\U+00C4."""
    return re.sub(r"\\U\+([0-9A-Fa-f]{4})", lambda found: chr(int(found[1], 16)), name)


def _text(content: bytes) -> str:
    from ezdxf.tools.codepage import toencoding

    if content.startswith((codecs.BOM_UTF32_LE, codecs.BOM_UTF32_BE)):
        return content.decode("utf-32", "replace")
    if content.startswith((codecs.BOM_UTF16_LE, codecs.BOM_UTF16_BE)):
        return content.decode("utf-16", "replace")
    if b"\0" in content[:2]:
        return content.decode("utf-16-le" if content[0] else "utf-16-be", "replace")
    try:
        return content.decode("utf-8-sig")
    except UnicodeDecodeError:
        page = re.search(rb"\$DWGCODEPAGE\s+3\s+([\w-]+)", content)
        encoding = toencoding(page[1].decode().upper() if page else "")
        return content.replace(codecs.BOM_UTF8, b"", 1).decode(encoding, "replace")


def _groups(text: str) -> Iterator[tuple[int, str]]:
    """The pairs of a code and a value, without comments."""
    text = text.lstrip("\ufeff")
    lines = [line.strip() for line in re.split(r"\r*\n|\r", text)]
    start = next((index for index, line in enumerate(lines) if line), 0)
    if "ENTITIES" not in lines:
        raise refusal("file-unreadable", "it is not a DXF file: it has no section of entities")
    if "ENDSEC" not in lines[lines.index("ENTITIES") :]:
        raise refusal("file-unreadable", "the DXF file is cut short")
    end = len(lines) - lines[::-1].index("ENDSEC")
    for index in range(start, end - 1, 2):
        code, value = lines[index : index + 2]
        if not re.fullmatch(r"-?[0-9]+", code):
            raise refusal(
                "file-unreadable",
                "line {line} should hold a group code, not {text:quoted}",
                line=index + 1,
                text=code[:20],
            )
        if int(code) in _NUMBER_CODES or int(code) in _INTEGER_CODES:
            try:
                float(value)
            except ValueError:
                raise refusal(
                    "file-unreadable",
                    "line {line} should hold a number, not {text:quoted}",
                    line=index + 2,
                    text=value[:20],
                ) from None
        if int(code) != 999:
            yield int(code), value
    yield 0, "EOF"
