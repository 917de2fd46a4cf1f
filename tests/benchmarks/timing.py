from statistics import median
from time import perf_counter


def once(work):
    start = perf_counter()
    work()
    return 1000 * (perf_counter() - start)


def side_by_side(works, rounds):
    """The median milliseconds of each. They take turns, so that a busy machine slows them alike."""
    for work in works:
        work()
    return [median(times) for times in zip(*([once(work) for work in works] for _ in range(rounds)), strict=True)]
