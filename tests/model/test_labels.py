"""The names of modes."""

from budget.model.labels import mode_names


def test_modes_are_named_by_word_number_or_range():
    assert mode_names("Piston, z2,3,noll4,z20-z21") == ["piston", "tip", "tilt", "defocus", "z20", "z21"]
