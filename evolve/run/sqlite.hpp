// SQLite, loaded when it is first called, so that commands with no run file start sooner. Include
// this in place of its own header.
#pragma once

#include "core/platform/machine.hpp"

#include <sqlite3.h>

namespace cultivar {

inline const SharedLibrary& sqlite_library() {
    static const SharedLibrary library("libsqlite3.so.0");
    return library;
}

// A function that is missing here fails to link.
CULTIVAR_LOAD(sqlite_library, sqlite3_bind_int64);
CULTIVAR_LOAD(sqlite_library, sqlite3_bind_null);
CULTIVAR_LOAD(sqlite_library, sqlite3_bind_text64);
CULTIVAR_LOAD(sqlite_library, sqlite3_busy_timeout);
CULTIVAR_LOAD(sqlite_library, sqlite3_changes);
CULTIVAR_LOAD(sqlite_library, sqlite3_close);
CULTIVAR_LOAD(sqlite_library, sqlite3_column_bytes);
CULTIVAR_LOAD(sqlite_library, sqlite3_column_count);
CULTIVAR_LOAD(sqlite_library, sqlite3_column_int64);
CULTIVAR_LOAD(sqlite_library, sqlite3_column_text);
CULTIVAR_LOAD(sqlite_library, sqlite3_column_type);
CULTIVAR_LOAD(sqlite_library, sqlite3_db_config);
CULTIVAR_LOAD(sqlite_library, sqlite3_errmsg);
CULTIVAR_LOAD(sqlite_library, sqlite3_exec);
CULTIVAR_LOAD(sqlite_library, sqlite3_extended_result_codes);
CULTIVAR_LOAD(sqlite_library, sqlite3_finalize);
CULTIVAR_LOAD(sqlite_library, sqlite3_free);
CULTIVAR_LOAD(sqlite_library, sqlite3_get_autocommit);
CULTIVAR_LOAD(sqlite_library, sqlite3_last_insert_rowid);
CULTIVAR_LOAD(sqlite_library, sqlite3_open_v2);
CULTIVAR_LOAD(sqlite_library, sqlite3_prepare_v2);
CULTIVAR_LOAD(sqlite_library, sqlite3_serialize);
CULTIVAR_LOAD(sqlite_library, sqlite3_step);
CULTIVAR_LOAD(sqlite_library, sqlite3_system_errno);

} // namespace cultivar
