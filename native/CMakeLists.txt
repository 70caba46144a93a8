add_compile_options(-O2 -Wall -Wextra -Wshadow -Werror)
add_compile_definitions(_GNU_SOURCE)

find_package(Threads REQUIRED)

add_library(shim_support STATIC shim/imports.c shim/signal_handlers.c)
target_include_directories(shim_support PUBLIC shim)
target_link_libraries(shim_support PUBLIC Threads::Threads ${CMAKE_DL_LIBS})

# Each library has a shim of its own, made of shim/NAME_*.c, so that METIS loads without the others.
function(add_shim name library)
  file(GLOB sources CONFIGURE_DEPENDS shim/${name}_*.c)
  add_library(${name}_shim STATIC ${sources})
  target_link_libraries(${name}_shim PUBLIC shim_support ${library} m)
endfunction()

add_shim(mpi MPI::MPI_C)
add_shim(metis METIS::METIS)
add_shim(zoltan Zoltan::Zoltan)

add_subdirectory(drivers)
add_subdirectory(tests)
