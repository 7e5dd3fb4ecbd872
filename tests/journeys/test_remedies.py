"""Every remedy is pressed, taken back and replayed."""

import pytest

import pointer
import ThinWallWorkbench as twb
from driving import (
    cancel,
    click,
    come_to_rest,
    double_click,
    field,
    finish,
    notice_line,
    open_panel,
    panel,
    take_report,
    wait_until,
)
from sketching import BOX, lines, make_sketch
from ThinWallWorkbench.objects.notices import fault_of, notices_of
from ThinWallWorkbench.panels.remedies import REMEDIES
from troubles import TROUBLES


def codes(obj):
    return [own.code for own in (fault_of(obj), *notices_of(obj)) if own]


def press_remedy(obj, code):
    open_panel(obj)
    if not notice_line(code).is_open:
        click(notice_line(code))
    click(notice_line(code).remedy)
    assert notice_line(code) is None and obj.Fingerprint


@pytest.mark.parametrize("code", REMEDIES)
def test_a_remedy_ends_its_notice_and_is_an_ordinary_step(doc, code):
    obj = TROUBLES[code](doc)
    doc.recompute()
    press_remedy(obj, code)
    cancel()
    assert code in codes(obj)
    press_remedy(obj, code)
    macro = "\n".join(step.source for step in panel().steps)
    finish()
    assert code not in codes(obj) and doc.UndoCount == 1
    doc.undo()
    come_to_rest()
    exec(f"{macro}\ndoc.recompute()", {"doc": doc, "twb": twb})
    assert code not in codes(obj) and obj.Fingerprint
    assert "Traceback" not in take_report()


def test_a_hidden_gap_is_closed_while_a_number_is_still_being_typed(doc):
    profile = twb.make_profile(make_sketch(doc, lines([*BOX[:-1], (0, 2)])), 8)
    double_click(profile)
    pointer.take_keyboard()
    pointer.fill(field("Thickness"), "9")
    pointer.click(notice_line("hidden-gap").headline)
    wait_until(notice_line("hidden-gap").remedy.isVisible)
    come_to_rest()
    pointer.click(notice_line("hidden-gap").remedy)
    wait_until(lambda: not notice_line("hidden-gap"))
    pointer.close_task()
    assert not panel() and (profile.Cells, profile.Thickness.Value) == (1, 9)
