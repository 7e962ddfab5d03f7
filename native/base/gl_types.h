// The addon includes no GL header, so that it builds on a machine without Mesa's.
#pragma once

#include <cstdint>

using GLbitfield = uint32_t;
using GLboolean = uint8_t;
using GLbyte = int8_t;
using GLchar = char;
using GLdouble = double;
using GLenum = uint32_t;
using GLfloat = float;
using GLint = int32_t;
using GLintptr = intptr_t;
using GLshort = int16_t;
using GLsizei = int32_t;
using GLsizeiptr = intptr_t;
using GLubyte = uint8_t;
using GLuint = uint32_t;
using GLushort = uint16_t;
