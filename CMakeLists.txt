# The C side of Chromesh. Maven runs this from presets/pom.xml; see docs/building.md.
cmake_minimum_required(VERSION 3.18)
project(chromesh LANGUAGES C CXX)

set(CMAKE_C_STANDARD 11)
set(CMAKE_POSITION_INDEPENDENT_CODE ON)
list(APPEND CMAKE_MODULE_PATH ${PROJECT_SOURCE_DIR}/native/cmake)

include(Libraries)
add_subdirectory(native)

if(JAVACPP_JAR)
  include(Presets)
  add_preset(mpi Mpi ${MPI_HEADER})
  add_preset(metis Metis ${METIS_INCLUDE_DIR}/metis.h)
  add_preset(zoltan Zoltan ${Zoltan_INCLUDE_DIR}/zoltan.h)
endif()
