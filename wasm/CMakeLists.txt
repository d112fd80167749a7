file(GLOB sources CONFIGURE_DEPENDS *.cpp)
add_executable(hashlab ${sources})
# The whole archive, so that its members are read in order, kernels first. Unused code is still dropped.
target_link_libraries(hashlab PRIVATE -Wl,--whole-archive hashlab_core -Wl,--no-whole-archive)
target_link_options(hashlab PRIVATE -Os -lembind --no-entry -sMODULARIZE -sEXPORT_ES6 -sENVIRONMENT=web,worker
                    -sINCOMING_MODULE_JS_API=instantiateWasm -sDYNAMIC_EXECUTION=0 -sFILESYSTEM=0)
