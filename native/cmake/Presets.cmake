# Runs JavaCPP for the modules under presets/. Doing it here, not in JavaCPP's Maven plugin, means
# that a step runs only when its inputs have changed.
#
# Maven sets JAVA_HOME, JAVACPP_JAR and JAVACPP_PLATFORM, and picks up from the build directory:
#   NAME/java        the Java that was parsed from the headers
#   NAME/resources   the JNI library, with the shim linked in

set(javac ${JAVA_HOME}/bin/javac -J-XX:TieredStopAtLevel=1 -J-XX:+UseSerialGC -proc:none
  -XDsuppressNotes)
set(javacpp ${JAVA_HOME}/bin/java -XX:TieredStopAtLevel=1 -XX:+UseSerialGC
  -Dorg.bytedeco.javacpp.loadLibraries=false -jar ${JAVACPP_JAR})

# add_preset(<name> <prefix of the mapper's class name> <the library's header>)
function(add_preset name class_prefix header)
  set(package io.chromesh.javacpp.${name})
  string(REPLACE "." "/" package_path ${package})
  set(mapper ${PROJECT_SOURCE_DIR}/presets/${name}/src/main/java/${package_path}/presets/${class_prefix}Preset.java)
  set(out ${PROJECT_BINARY_DIR}/${name})
  set(global ${out}/java/${package_path}/global/${name}.java)

  get_filename_component(header_dir ${header} DIRECTORY)
  set(header_path ${PROJECT_SOURCE_DIR}/native/shim:${header_dir})
  file(GLOB shim_headers CONFIGURE_DEPENDS ${PROJECT_SOURCE_DIR}/native/shim/${name}_*.h)

  add_custom_command(OUTPUT ${out}/jni${name}.cpp ${out}/jnijavacpp.cpp
    COMMAND ${CMAKE_COMMAND} -E rm -rf ${out}/java ${out}/classes
    COMMAND ${javac} -cp ${JAVACPP_JAR} -d ${out}/classes ${mapper}
    COMMAND ${javacpp} -cp ${out}/classes -nogenerate -d ${out}/java
      -Dplatform.includepath=${header_path} ${package}.presets.${class_prefix}Preset
    COMMAND ${javac} -cp ${JAVACPP_JAR}:${out}/classes -sourcepath ${out}/java -d ${out}/classes ${global}
    COMMAND ${javacpp} -cp ${out}/classes -nocompile -d ${out} ${package}.**
    DEPENDS ${mapper} ${shim_headers} ${header} ${JAVACPP_JAR}
    VERBATIM)

  add_library(jni${name} MODULE ${out}/jni${name}.cpp ${out}/jnijavacpp.cpp)
  target_include_directories(jni${name} PRIVATE ${JAVA_HOME}/include ${JAVA_HOME}/include/linux)
  target_compile_definitions(jni${name} PRIVATE OMPI_SKIP_MPICXX)
  # The glue only forwards calls, so optimizing it would cost build time and gain nothing.
  target_compile_options(jni${name} PRIVATE -O0 -w)
  target_link_libraries(jni${name} PRIVATE ${name}_shim)
  # The shim leaves pointers to its functions with the C library, so it must never be unloaded.
  target_link_options(jni${name} PRIVATE -s LINKER:-z,nodelete,-z,noexecstack,-z,defs,-Bsymbolic)
  set_target_properties(jni${name} PROPERTIES
    LIBRARY_OUTPUT_DIRECTORY ${out}/resources/${package_path}/${JAVACPP_PLATFORM})
endfunction()
