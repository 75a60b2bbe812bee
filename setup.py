"""What pyproject.toml cannot say: the shaders' place in the package, and the optional compiled hot path."""

from setuptools import find_packages, setup

setup(
    packages=[*find_packages("src"), "fixedgl.shaders"],
    package_dir={"": "src", "fixedgl.shaders": "shaders"},
)
