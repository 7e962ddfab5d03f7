# The development build, run by cmake-js. binding.gyp is what users get, and explains the flags.
cmake_minimum_required(VERSION 3.16)
project(osmesa CXX)

option(SANITIZE "Build with AddressSanitizer and UBSan" OFF)
set(CMAKE_CXX_STANDARD 17)
set(CMAKE_CXX_VISIBILITY_PRESET hidden)
set(CMAKE_EXPORT_COMPILE_COMMANDS ON)

file(STRINGS native/sources.txt SOURCES)
set_property(DIRECTORY APPEND PROPERTY CMAKE_CONFIGURE_DEPENDS native/sources.txt)
add_library(osmesa MODULE ${SOURCES})
set_target_properties(osmesa PROPERTIES PREFIX "" SUFFIX ".node")
target_include_directories(osmesa PRIVATE native)
target_include_directories(osmesa SYSTEM PRIVATE ${CMAKE_JS_INC} node_modules/node-addon-api)
target_compile_definitions(osmesa PRIVATE
  NAPI_VERSION=8 NAPI_CPP_EXCEPTIONS NODE_API_SWALLOW_UNTHROWABLE_EXCEPTIONS)
target_compile_options(osmesa PRIVATE -Wall -Wextra -Werror -ffp-contract=off -fno-trapping-math)
target_link_options(osmesa PRIVATE -Wl,-z,nodelete)
target_link_libraries(osmesa PRIVATE ${CMAKE_DL_LIBS})

if(SANITIZE)
  set(SANITIZERS -fsanitize=address,undefined,float-cast-overflow -fno-sanitize-recover=all)
  target_compile_options(osmesa PRIVATE ${SANITIZERS} -O1 -g1 -fno-omit-frame-pointer)
  target_link_options(osmesa PRIVATE ${SANITIZERS})
endif()
