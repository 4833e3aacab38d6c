using CostRecovery.App.Web;
using CostRecovery.BackOffice.Disputes;
using Microsoft.AspNetCore.Mvc;

namespace CostRecovery.App.Pages.Disputes;

[Allow(Who.AnyUser)]
internal sealed class ShowPage(DisputeDesk disputes) : OfficePage
{
    public DisputeHistory History { get; private set; } = null!;

    public Dispute Dispute => History.Dispute;

    public bool IsOpen => History.Stage != DisputeStage.Closed;

    public IReadOnlyList<Figure> Figures =>
        [
            new("In dispute", Dispute.Amount.Dollars()),
            new($"{Dispute.Book.Label()} {Dispute.Matter.Code()}", Dispute.Reference, Links.To(History.Subject)),
        ];

    public CorrectionSubject Outcome => new(MendKind.DisputeOutcome, Dispute.Book, Dispute.Number, IsOpen);

    public FieldView StageField =>
        Field(DisputeDesk.Stage, help: "Closing it is final. To award money, enter its outcome above");

    private string Number => Request.Text("number") ?? "";

    public IEnumerable<DisputeFile> FilesOf(DisputeNote note) =>
        History.Files.Where(file => file.Serial == note.Serial);

    [DoneBy(Who.Senders)]
    public IActionResult OnPost()
    {
        disputes.AddNote(Number, Submission with { Attachments = Uploads.In("files") });
        return RedirectTo(Links.To(new DisputeTopic(Number)), "Your note is added.");
    }

    internal override void LoadView() => History = disputes.Read(Actor, Number);
}
