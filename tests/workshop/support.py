"""A scratch folder in which a test runs the built program as a user would."""
import json
import subprocess
import tempfile
import unittest
from pathlib import Path

SOURCE = Path(__file__).resolve().parents[2]


class Workspace(unittest.TestCase):
    def setUp(self):
        scratch = tempfile.TemporaryDirectory(prefix="fluxfront-test-")
        self.addCleanup(scratch.cleanup)
        self.folder = Path(scratch.name)

    def fluxfront(self, *words, status=0, env=None, launcher=()):
        done = subprocess.run([*launcher, "fluxfront", *map(str, words)], cwd=self.folder, env=env,
                              capture_output=True, text=True)
        self.assertIn(done.returncode, status if isinstance(status, tuple) else (status,),
                      f"{words}\n{done.stdout}\n{done.stderr}")
        return done

    def json(self, *words, **options):
        return json.loads(self.fluxfront(*words, "--json", **options).stdout)


def settings(values):
    return [f"--set={name}={value}" for name, value in values.items()]
