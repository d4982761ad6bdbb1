from pathlib import Path

import pytest

import rcomp_lib as rc


@pytest.fixture(scope="session")
def bitzer():
    return rc.example_map("bitzer-4FEP-35Z")


@pytest.fixture(scope="session")
def ornl():
    return rc.example_map("ornl-ZP21K5E")


@pytest.fixture(scope="session")
def makers_files():
    """Real makers' files, which may not be redistributed and so lie beside the project."""
    folder = Path(__file__).resolve().parents[4] / "shared" / "data"
    if not folder.is_dir():
        pytest.skip("the makers' own files are not here")
    return folder
