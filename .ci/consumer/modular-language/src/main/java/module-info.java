module consumer {
    requires dev.eigsh.commonsmath.dsl;
    requires java.scripting;
}
