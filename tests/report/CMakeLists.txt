add_test(NAME report_in_browser COMMAND ${CMAKE_CURRENT_SOURCE_DIR}/run $<TARGET_FILE_DIR:fluxfront>)
