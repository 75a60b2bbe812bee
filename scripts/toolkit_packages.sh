#!/bin/sh
# Install every toolkit that `make test-toolkits` tries into the folder $1, with the Python $2.
# They stay out of the virtual environment, where a second Qt would change what other tests import.
set -eu
folder=$(realpath -m "$1") python=$2  # pip builds in a folder of its own
debian=/usr/lib/python3/dist-packages

version='import sys; print(sys.version_info[:2])'
if [ "$("$python" -c "$version")" != "$(/usr/bin/python3 -c "$version")" ] || ! "$python" -c 'import tkinter'; then
    echo "wxPython, GTK and Tk come from Debian, so the tests need its Python. Run this:" >&2
    echo "    rm -r .venv && make test-toolkits PYTHON=/usr/bin/python3" >&2
    exit 1
fi

install() { "$python" -m pip install --quiet --no-compile --no-deps "$@"; }
rm -rf "$folder"
install --target "$folder" PyQt5 PyQt5-Qt5 PyQt5-sip PyQt6 PyQt6-Qt6 PyQt6-sip pyqtgraph==0.13.7 PySDL2 pyopengltk imgui \
    trimesh scipy PyWavefront cloudpickle silx OpenGLContext
# gym 0.21 describes itself in a way that later build tools refuse.
install --target "$folder/build" setuptools==65.5.0 wheel==0.38.4
PYTHONPATH="$folder/build" install --target "$folder" --no-build-isolation gym==0.21.0
ln -s "$debian/wx" "$debian/gi" "$debian/six.py" "$folder"
