# The native colorers that scripts/bench measures beside ours. Nothing else needs them.
cmake_minimum_required(VERSION 3.18)
project(chromesh_peers LANGUAGES C CXX)

set(CMAKE_C_STANDARD 11)
set(CMAKE_CXX_STANDARD 14)
list(APPEND CMAKE_MODULE_PATH ${PROJECT_SOURCE_DIR}/../cmake)
include(Libraries)
find_package(OpenMP REQUIRED)
add_compile_options(-O2 -Wall -Wextra -Wshadow -Werror)
add_compile_definitions(_GNU_SOURCE)

add_library(peer STATIC peer.c)

function(add_peer name source)
  add_executable(${name} ${source})
  target_link_libraries(${name} peer ${ARGN})
endfunction()

add_peer(first_fit first_fit.c)
add_peer(first_fit_native first_fit.c)
target_compile_options(first_fit_native PRIVATE -O3 -march=native)
add_peer(speculation speculation.c OpenMP::OpenMP_C)
add_peer(zoltan_color zoltan_color.c Zoltan::Zoltan)

import_library(ColPack libcolpack-dev ColPack/ColPackHeaders.h ColPack)
add_peer(colpack colpack.cpp ColPack::ColPack OpenMP::OpenMP_CXX)

import_library(Kokkos libtrilinos-kokkos-dev Kokkos_Core.hpp trilinos_kokkoscore kokkoscore)
import_library(KokkosKernels libtrilinos-kokkos-kernels-dev KokkosGraph_Distance1Color.hpp
  trilinos_kokkoskernels kokkoskernels)
add_peer(kokkos kokkos.cpp KokkosKernels::KokkosKernels Kokkos::Kokkos)
