"""A quick slice of `make sweep`, with the seeds that are hardest to measure."""

import re

import pytest

from beltcad import kinds
from beltcad.cli.editing import flat
from beltcad.spec.tree import declared
from benchmarks.random_designs import design
from benchmarks.sweep import trial

pytestmark = pytest.mark.kernel


@pytest.mark.parametrize("seed", [*range(40), 262, 670, 985])
def test_a_random_design_is_refused_or_sound(seed):
    _, outcome, reason = trial(seed)
    assert outcome == "built" or (outcome == "refused" and reason), reason


def test_the_sweep_tries_every_key():
    tried = {(tree["kind"], re.sub(r"\d+]", "]", key)) for tree in map(design, range(3000)) for key, _ in flat(tree)}
    every = {(kind, facts["field"]) for kind in kinds.KINDS for facts in declared(kinds.kind(kind).model)}
    from_files = {"profile.file", "pulleys[].file", "pulleys[].solid", "pulleys[].face"}  # which `with_files` adds
    assert {key for _, key in every - tried} == from_files
