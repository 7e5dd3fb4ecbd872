"""A notice is opened and its remedy pressed, with a real pointer."""

import pointer
import ThinWallWorkbench as twb
from driving import come_to_rest, double_click, field, notice_line, panel, wait_until
from sketching import BOX, lines, make_sketch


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
