"""QGIS empties the cached CRSs that a thread made, when that thread ends. Later runs must not meet them."""

from threading import Event, Thread

from qgis.core import QgsProcessingContext
from support import Log, algorithm_named, crs_named, points, run


def test_a_run_after_the_thread_of_an_earlier_one_has_ended():
    # No other test uses this datum, so its zone's CRS is first made in the thread.
    parameters = {"INPUT": points(4147, (105.8, 21)), "OUTPUT": "memory:"}
    algorithm, context, log = algorithm_named("validate"), QgsProcessingContext(), Log()
    assert algorithm.prepare(parameters, context, log)
    has_run, may_end = Event(), Event()

    def work():
        try:
            algorithm.runPrepared(parameters, context, log)
        finally:
            has_run.set()
        may_end.wait(60)

    thread = Thread(target=work)
    thread.start()
    assert has_run.wait(60)
    assert crs_named(2044).toWkt()
    may_end.set()
    thread.join()
    Event().wait(0.2)  # the thread's own clean-up follows Python's
    assert crs_named(2044).toWkt()
    assert run("validate", **parameters)["FAILED"] == 0
