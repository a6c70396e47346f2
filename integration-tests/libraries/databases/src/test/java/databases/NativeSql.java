package databases;

/** A repository fragment, so that any statement can fail behind a repository's exception translation. */
interface NativeSql {
    void execute(String sql);

    Object selectOne(String sql);
}
