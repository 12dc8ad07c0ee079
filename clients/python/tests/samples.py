"""Inputs that several tests use."""

import random


def dna(length: int, seed: int) -> str:
    return "".join(random.Random(seed).choices("ACGT", k=length))


# With algorithm="paper" this pair runs for minutes.
SLOW = (dna(150_000, 1), dna(150_000, 2))
