import threading

import pytest

from thinwall.checkpoints import Cancelled, checkpoint, listening


def test_only_the_listening_thread_is_heard_and_only_for_the_block():
    heard = []
    with listening(lambda: heard.append(threading.current_thread())):
        other = threading.Thread(target=checkpoint)
        other.start()
        other.join()
        checkpoint()
    checkpoint()
    assert heard == [threading.current_thread()]


def test_no_fallback_catches_a_cancellation():
    def cancel():
        raise Cancelled

    with pytest.raises(BaseException) as caught, listening(cancel):
        checkpoint()
    assert not isinstance(caught.value, Exception)
    checkpoint()
