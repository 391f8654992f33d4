/** Fields for FXML that know their name in a form and show their own error. */
@NullMarked
package health.corridor.ui.form;

import org.jspecify.annotations.NullMarked;
