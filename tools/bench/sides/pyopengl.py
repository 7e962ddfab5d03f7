"""PyOpenGL's side, with its error checks off. tools/bench/side.ts describes the command line."""

import array
import ctypes
import os
import sys
import time
from pathlib import Path

os.environ["PYOPENGL_PLATFORM"] = "osmesa"
import OpenGL

OpenGL.ERROR_CHECKING = False
from OpenGL import osmesa
from OpenGL.GL import *
from OpenGL.GL.EXT.framebuffer_object import glBindFramebufferEXT, glBindRenderbufferEXT

SAMPLE_SECONDS = 0.03
workload, _, width, height, folder, output = sys.argv[1:]
width, height = int(width), int(height)
v = array.array("f", Path(folder, "vertices").read_bytes()).tolist()
window, pixel, frame = ((ctypes.c_ubyte * size)() for size in (4, 4, width * height * 4))

context = osmesa.OSMesaCreateContextExt(GL_RGBA, 0, 0, 0, None)
osmesa.OSMesaMakeCurrent(context, window, GL_UNSIGNED_BYTE, 1, 1)
glBindFramebufferEXT(GL_FRAMEBUFFER, 1)
glBindRenderbufferEXT(GL_RENDERBUFFER, 1)
glRenderbufferStorage(GL_RENDERBUFFER, GL_RGBA8, width, height)
glFramebufferRenderbuffer(GL_FRAMEBUFFER, GL_COLOR_ATTACHMENT0, GL_RENDERBUFFER, 1)
glViewport(0, 0, width, height)
glClear(GL_COLOR_BUFFER_BIT)


def immediate():
    glBegin(GL_TRIANGLES)
    for i in range(0, len(v), 18):
        glColor3f(v[i], v[i + 1], v[i + 2])
        glVertex3f(v[i + 3], v[i + 4], v[i + 5])
        glVertex3f(v[i + 9], v[i + 10], v[i + 11])
        glVertex3f(v[i + 15], v[i + 16], v[i + 17])
    glEnd()
    glReadPixels(0, 0, 1, 1, GL_RGBA, GL_UNSIGNED_BYTE, pixel)


def color():
    for i in range(len(v) // 18 * 10):
        glColor3f(i & 1, 0, 1)
    glRectf(-1, -1, -0.9, -0.9)
    glReadPixels(0, 0, 1, 1, GL_RGBA, GL_UNSIGNED_BYTE, pixel)


def read_frame():
    glReadPixels(0, 0, width, height, GL_RGBA, GL_UNSIGNED_BYTE, frame)


run = {"immediate": immediate, "color": color, "read-rgba": read_frame}[workload]
if run is read_frame:
    glDrawPixels(width, height, GL_RGBA, GL_UNSIGNED_BYTE, Path(folder, "picture").read_bytes())

for _ in sys.stdin:
    start, runs = time.perf_counter(), 0
    while time.perf_counter() - start < SAMPLE_SECONDS:
        run()
        runs += 1
    print("=", 1000 * (time.perf_counter() - start) / runs, flush=True)

read_frame()
Path(output).write_bytes(pixel if run is color else frame)
