import pygame
import pytest

from game.play.session import Mode
from game.ui.desk.state import Remark


@pytest.mark.parametrize(
    ("typed", "line"),
    [
        ("bl 4 rc", "tasti Bl 4 Rc INV"),
        ("BL4RC", "tasti Bl 4 Rc INV"),
        ("it 1 i", "tasti It 1 I INV"),
        ("itii3 inv", "tasti It II 3 INV"),
        ("dev 01", "tasti Dev 01 INV"),
    ],
)
def test_typing_presses_the_keys(desk, typed, line):
    user = desk()
    user.type(typed)
    user.enter()
    assert user.lines == [line]


def test_letters_that_name_no_key_are_never_sent(desk):
    user = desk()
    user.type("bl 4 rx")
    user.enter()
    assert (user.lines, user.state.status.kind) == ([], Remark.REFUSAL)
    user.press(pygame.K_BACKSPACE)
    user.type("c")
    user.enter()
    user.enter()
    assert user.lines == ["tasti Bl 4 Rc INV"]


def test_a_refusal_gives_its_reason(desk):
    user = desk()
    user.click("key:Dev", "key:9", "key:8", "key:Canc", "key:9", "key:INV")
    assert user.lines == ["tasti Dev 99 INV"]
    assert [entry.kind for entry in user.state.log[-2:]] == [Remark.DEED, Remark.REFUSAL]
    assert user.state.status is user.state.log[-1]


def test_a_spot_presses_its_key_at_any_zoom_but_not_when_dragged(desk):
    user = desk()
    index = next(index for index, spot in enumerate(user.state.desk.scene.spots) if spot.key == "II")
    start = user.point(f"spot:{index}")
    for _ in range(3):
        user.post(pygame.MOUSEWHEEL, y=1)
    user.frame()
    before = user.stage.find(f"spot:{index}").rect
    assert before.collidepoint(user.stage.mouse)
    end = start[0] + 90, start[1]
    user.post(pygame.MOUSEBUTTONDOWN, pos=start, button=1)
    user.post(pygame.MOUSEMOTION, pos=end)
    user.post(pygame.MOUSEBUTTONUP, pos=end, button=1)
    user.frame()
    assert user.stage.find(f"spot:{index}").rect.x == pytest.approx(before.x + 100, abs=1)
    assert user.state.keying.keys == []
    user.click(f"spot:{index}")
    assert user.state.keying.keys == ["II"]


def test_time_follows_the_speed_and_waits_for_a_pause_or_a_dialog(desk):
    user = desk()

    def passed():
        before = user.session.now
        user.wait(1)
        return user.session.now - before

    assert passed() == 1
    user.click("speed:5")
    assert passed() == 5
    user.press(pygame.K_F9)
    assert passed() == 0
    user.click("pause", "briefing")
    assert passed() == 0
    user.press(pygame.K_ESCAPE)
    before = user.session.now
    user.frame(3600)
    assert user.session.now - before == 1


def test_the_bell_rings_until_muted_and_slows_the_clock(desk):
    user = desk()
    user.click("speed:20")
    while not user.state.desk.bell:
        user.frame(0.25)
    user.frame()
    assert (pygame.mixer.get_busy(), user.state.pace.speed) == (True, 1)
    user.click("mute")
    assert not pygame.mixer.get_busy()


def test_there_is_silence_without_a_sound_card(desk, monkeypatch):
    pygame.mixer.quit()
    monkeypatch.setenv("SDL_AUDIODRIVER", "none-such")
    user = desk()
    user.skip_to("collaziona")
    user.click("mute", "mute")
    assert (user.state.desk.bell, user.app.sounds.available) == (True, False)


def test_practice_gives_nothing_away_and_charges_a_hint_once(desk):
    user = desk()
    user.skip_to("dispaccio")
    assert (user.state.guidance, user.state.composition.formula_id, user.state.composition.recipient) == (None,) * 3
    user.press(pygame.K_F1)
    user.click("assist")
    assert user.lines.count("aiuto") == 1
    assert user.state.guidance.line.startswith("dispaccio")
    assert user.state.composition.formula_id is None


def test_an_unfinished_form_is_not_sent_and_the_gap_gets_the_focus(desk):
    user = desk(mode=Mode.GUIDED)
    user.click("submit")
    assert user.stage.focus == "recipient"
    user.skip_to("dispaccio")
    user.click("assist", "slot:ore")
    sent = len(user.lines)
    user.press(pygame.K_a, pygame.KMOD_CTRL)
    user.type("2x5.99")
    user.enter()
    assert (len(user.lines), user.stage.focus) == (sent, "slot:ore")
    user.press(pygame.K_a, pygame.KMOD_CTRL)
    user.type("807")
    user.enter()
    assert " ORE 08:07 " in user.lines[-1]


def test_free_text_keeps_accents_altgr_and_markup(desk):
    user = desk()
    user.click("form:1", "recipient", "option:Roccalta", "formula", "option:libero", "slot:testo")
    user.type("perché <img src=x> ")
    user.post(pygame.KEYDOWN, key=pygame.K_e, mod=pygame.KMOD_LCTRL | pygame.KMOD_RALT)
    user.post(pygame.TEXTINPUT, text="€\x00")
    user.enter()
    assert user.lines == ["voce Roccalta: perché <img src=x> €"]


def test_a_dispatch_stays_whole_above_any_read_back_in_the_smallest_window(desk, monkeypatch):
    user = desk()
    user.skip_to("collaziona Sant’Elmo: ULTIMO")
    dispatch = user.state.open_page.messages[-1]
    for _ in range(4):
        user.state.send("voce Roccalta: Attendo la tua risposta.")
    user.click("form:2")
    canvas, drawn = user.stage.canvas, []
    text = canvas.text

    def watch(words, at, *args, **options):
        if canvas.visible.top + 6 < at[1] < canvas.visible.bottom - 6:
            drawn.append(words)
        return text(words, at, *args, **options)

    monkeypatch.setattr(canvas, "text", watch)
    for formula in user.state.forms[2].formulas:
        user.click("formula", f"option:{formula.id}")
        drawn.clear()
        user.stage.wipe()
        user.frame()
        assert f"{dispatch.note} {dispatch.body}" in " ".join(drawn), formula.id
        assert all(user.stage.find(f"slot:{slot.name}").visible.h > 30 for slot in formula.slots), formula.id


def test_a_held_enter_does_not_confirm_the_finish(desk):
    user = desk()
    user.tab_to("finish")
    for _ in range(3):
        user.post(pygame.KEYDOWN, key=pygame.K_RETURN, mod=0)
    user.frame()
    assert user.has("confirm") and not user.session.over
    user.click("stay")
    assert user.stage.focus == "finish"


def test_the_arrows_reach_the_keys(desk):
    user = desk()
    user.tab_to("key:It")
    user.press(pygame.K_RIGHT)
    user.press(pygame.K_SPACE)
    user.press(pygame.K_DOWN)
    user.enter()
    assert user.state.keying.keys == ["Dev", "Cs"]


def test_a_shortcut_with_a_digit_presses_no_key(desk):
    user = desk()
    user.type("it 1")
    user.type("2", pygame.KMOD_LCTRL)
    user.type("i")
    user.enter()
    assert (user.lines, user.state.pace.speed) == (["tasti It 1 I INV"], 5)
