package health.corridor.ui.emergency;

/** Says what emergency access is, and asks for the reason. */
public final class EmergencyController implements Page {
    private final Workspace workspace;
    private final Consumer<Gate> begun;
    private @Nullable Fields fields;

    @FXML
    private Parent root;

    @FXML
    private Label help;

    /** The screen, which hands on the gate of the access once it has begun. */
    public EmergencyController(Workspace workspace, Consumer<Gate> begun) {
        this.workspace = workspace;
        this.begun = begun;
    }

    @Override
    public void shown() {
        help.setText(Messages.text("emergency.help", Emergency.LIMIT.toMinutes()));
        fields = new Fields(root, workspace.go()::fail);
        fields.get("reason").focus();
    }

    @FXML
    private void begin() {
        requireNonNull(fields).submit(workspace.tasks(), workspace.clinic().emergencies()::begin, begun);
    }
}
