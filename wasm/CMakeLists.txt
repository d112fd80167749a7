file(GLOB sources CONFIGURE_DEPENDS *.cpp)
add_executable(hashlab ${sources})
target_link_libraries(hashlab PRIVATE hashlab_core)
target_link_options(hashlab PRIVATE -Os -lembind --no-entry -sMODULARIZE -sEXPORT_ES6 -sENVIRONMENT=web,worker
                    -sINCOMING_MODULE_JS_API=instantiateWasm -sDYNAMIC_EXECUTION=0 -sFILESYSTEM=0)
