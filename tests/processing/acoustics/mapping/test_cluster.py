import shutil
import socket
import sys
from contextlib import closing

import numpy as np
import pytest

from noiseplanner.processing.acoustics.common.feedback import Feedback
from noiseplanner.processing.acoustics.common.messages import InputError
from noiseplanner.processing.acoustics.mapping import cluster as cluster_module
from noiseplanner.processing.acoustics.mapping.cluster import cluster_workers
from noiseplanner.processing.acoustics.mapping.grid import Tile
from noiseplanner.processing.acoustics.mapping.runner import calculate_map
from noiseplanner.processing.acoustics.settings import PropagationMethod
from noiseplanner.tests.support.mapping.cluster import linked_engine, local_cluster
from noiseplanner.tests.support.mapping.map_jobs import small_job, store_for, whole
from noiseplanner.tests.support.paths import ROOT

pytestmark = pytest.mark.slow


def test_the_map_is_the_same_when_a_worker_is_killed_midway(tmp_path):
    job = small_job(0.5, columns=80, rows=64)
    store, killed_at = store_for(job, tmp_path), []
    with local_cluster(tmp_path, linked_engine(tmp_path), workers=2) as cluster:

        def kill_a_worker(fraction):
            if len(store) >= 4 and not killed_at:
                cluster.workers[0].kill()
                killed_at.append(len(store))

        with cluster_workers(job, cluster.address) as workers:
            error = calculate_map(job, workers, store, Feedback(kill_a_worker))
    assert killed_at[0] < len(store) / 2
    assert error.cells > 0
    np.testing.assert_allclose(store.read(whole(job)), job.calculate(whole(job)), atol=1e-4)


def test_traffic_maps_resume_on_a_cluster_with_the_cells_of_one_thread(tmp_path):
    with local_cluster(tmp_path, linked_engine(tmp_path), workers=1) as cluster:
        for method in (PropagationMethod.RLS_19, PropagationMethod.SCHALL_03):
            job, folder = small_job(0.5, columns=24, rows=16, method=method), tmp_path / method.name
            folder.mkdir()
            with closing(store_for(job, folder)) as interrupted:
                interrupted.add(Tile(0, 0, 16, 16), job.calculate(Tile(0, 0, 16, 16)))
            with closing(store_for(job, folder)) as store, cluster_workers(job, cluster.address) as workers:
                assert len(store) == 1
                calculate_map(job, workers, store)
                np.testing.assert_allclose(store.read(whole(job)), job.calculate(whole(job)), atol=1e-4)


@pytest.mark.parametrize("installed", [True, False])
def test_a_cluster_with_another_engine_or_none_is_refused(tmp_path, installed):
    if installed:
        engine = shutil.copytree(ROOT / "processing/acoustics", tmp_path / "noiseplanner/processing/acoustics")
        with (engine / "bands.py").open("a") as source:
            source.write("A_WEIGHTING += 1\n")
    with local_cluster(tmp_path, tmp_path, workers=1) as cluster, pytest.raises(InputError, match="another version"):
        cluster_workers(small_job(), cluster.address).__enter__()


def test_a_scheduler_without_workers_is_refused(tmp_path):
    with local_cluster(tmp_path, tmp_path, workers=0) as cluster, pytest.raises(InputError, match="no workers"):
        cluster_workers(small_job(), cluster.address).__enter__()


def test_an_address_that_does_not_answer_is_named(monkeypatch):
    pytest.importorskip("distributed")
    monkeypatch.setattr(cluster_module, "CONNECTION_SECONDS", 0.5)
    with socket.socket() as closed:
        closed.bind(("127.0.0.1", 0))
        address = f"tcp://127.0.0.1:{closed.getsockname()[1]}"
        with pytest.raises(InputError, match=f"No Dask scheduler answers at {address}"):
            cluster_workers(small_job(), address).__enter__()


def test_without_dask_the_message_says_what_is_missing(monkeypatch):
    monkeypatch.setitem(sys.modules, "distributed", None)
    with pytest.raises(InputError, match="'distributed'"):
        cluster_workers(small_job(), "").__enter__()
