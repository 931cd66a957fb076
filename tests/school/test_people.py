import pytest

from game.base.errors import InputError
from game.school import Role


def test_a_profile_is_found_again_however_it_is_typed(start):
    first = start().sign_in("Niccolò D’Alò", "it")
    again = start().sign_in("  NICCOLO\u0300   d'alò ", "en")
    assert (again.id, again.name, again.language) == (first.id, "Niccolò D’Alò", "en")


def test_the_most_recently_used_profile_comes_first(start):
    school = start()
    for name in ("Anna", "Bruno", "Carla", "Bruno"):
        school.sign_in(name, "it")
    assert [person.name for person in school.people()] == ["Bruno", "Carla", "Anna"]


@pytest.mark.parametrize("name", ["", "   ", "\t\n", "\u200b", "x" * 61])
def test_a_blank_or_endless_name_is_refused(start, name):
    school = start()
    with pytest.raises(InputError, match="nome"):
        school.sign_in(name, "it")
    assert school.people() == []


@pytest.mark.parametrize("name", ["<b>Anna</b>", "=1+1", "{name}", "O'Neil; --", "李明"])
def test_a_name_is_only_text(start, name):
    start().sign_in(name, "it")
    assert start().people()[0].name == name


def test_a_new_person_is_a_trainee_and_can_be_given_more_roles(start):
    school = start()
    anna = school.sign_in("Anna", "it")
    assert school.roll.roles(anna) == {Role.TRAINEE}
    for role in (Role.EXAMINER, Role.EXAMINER):
        school.roll.grant(anna, role)
    assert start().roll.roles(anna) == {Role.TRAINEE, Role.EXAMINER}
