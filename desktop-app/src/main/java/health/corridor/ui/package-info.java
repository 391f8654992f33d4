/** The window. Each package below is a screen: its FXML, a thin controller and, where it decides things, a view-model. */
@NullMarked
package health.corridor.ui;

import org.jspecify.annotations.NullMarked;
