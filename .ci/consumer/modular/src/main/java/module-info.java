module consumer {
    requires dev.eigsh;
}
