from pathlib import Path

import pytest
from hypothesis import HealthCheck, settings

from hindi_g2p import G2PError
from support import DATA

settings.register_profile(
    "seeded",
    derandomize=True,
    deadline=None,
    database=None,
    suppress_health_check=list(HealthCheck),
)
settings.load_profile("seeded")


@pytest.hookimpl(wrapper=True)
def pytest_runtest_call():
    """Skips a test that opens a file which DATA lacks, since `make data` may give only some."""
    try:
        return (yield)
    except (FileNotFoundError, G2PError) as error:
        cause = error.__context__ if isinstance(error, G2PError) else error
        if isinstance(cause, FileNotFoundError) and Path(cause.filename or "").is_relative_to(DATA):
            pytest.skip(f"DATA lacks {Path(cause.filename).relative_to(DATA)}")
        raise


pytest_runtest_setup = pytest_runtest_call
