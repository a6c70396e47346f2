package databases;

import jakarta.persistence.EntityManager;

class NativeSqlImpl implements NativeSql {
    private final EntityManager manager;

    NativeSqlImpl(EntityManager manager) {
        this.manager = manager;
    }

    @Override
    public void execute(String sql) {
        manager.createNativeQuery(sql).executeUpdate();
    }

    @Override
    public Object selectOne(String sql) {
        return manager.createNativeQuery(sql).getSingleResult();
    }
}
