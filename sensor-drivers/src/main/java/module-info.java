/** Everything that yields samples. The exported packages are the library's whole interface. */
module health.corridor.drivers {
    requires transitive health.corridor.analytics;
    requires com.fasterxml.jackson.databind;
    requires de.siegmar.fastcsv;

    exports health.corridor.drivers.file;
    exports health.corridor.drivers.source;
}
