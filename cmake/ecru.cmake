# A CMake toolchain file: cmake -B build --toolchain node_modules/ecru/cmake/ecru.cmake

cmake_minimum_required(VERSION 3.21)

get_filename_component(ECRU_ROOT "${CMAKE_CURRENT_LIST_DIR}/.." ABSOLUTE)
set(ECRU "${ECRU_ROOT}/bin/ecru.cjs")

set(CMAKE_SYSTEM_NAME Generic)
set(CMAKE_SYSTEM_PROCESSOR wasm32)
set(CMAKE_CROSSCOMPILING_EMULATOR "${ECRU}" run)

set(CMAKE_C_COMPILER "${ECRU}" cc)
set(CMAKE_CXX_COMPILER "${ECRU}" c++)

# CMAKE_AR cannot take an argument, so the rules that use it are replaced.
foreach(language C CXX)
  set(CMAKE_EXECUTABLE_SUFFIX_${language} .wasm)
  set(CMAKE_${language}_ARCHIVE_CREATE "\"${ECRU}\" ar qcs <TARGET> <LINK_FLAGS> <OBJECTS>")
  set(CMAKE_${language}_ARCHIVE_APPEND "\"${ECRU}\" ar qs <TARGET> <LINK_FLAGS> <OBJECTS>")
  set(CMAKE_${language}_ARCHIVE_FINISH "")
endforeach()

# find_path(... gc.h) and find_library(... gc) find ecru's, and nothing finds the build machine's own libraries.
list(APPEND CMAKE_FIND_ROOT_PATH "${ECRU_ROOT}" "${ECRU_ROOT}/dist")
list(APPEND CMAKE_SYSTEM_INCLUDE_PATH /include)
list(APPEND CMAKE_SYSTEM_LIBRARY_PATH /lib)
set(CMAKE_FIND_ROOT_PATH_MODE_PROGRAM NEVER)
set(CMAKE_FIND_ROOT_PATH_MODE_INCLUDE ONLY)
set(CMAKE_FIND_ROOT_PATH_MODE_LIBRARY ONLY)
set(CMAKE_FIND_ROOT_PATH_MODE_PACKAGE ONLY)
