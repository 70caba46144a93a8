add_executable(driver driver.c input.c queries.c)
target_link_libraries(driver Zoltan::Zoltan METIS::METIS)
