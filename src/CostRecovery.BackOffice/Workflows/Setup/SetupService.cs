using CostRecovery.BackOffice.Agenda;
using CostRecovery.BackOffice.Features.Agenda;
using CostRecovery.BackOffice.Features.Banking;
using CostRecovery.BackOffice.Features.Controls;

namespace CostRecovery.BackOffice.Workflows.Setup;

/// <summary>An SC that has units, and so can be owed money.</summary>
/// <param name="Account">Its approved account, masked.</param>
public sealed record PayeeReadiness(string Sc, string? Account, bool AwaitsApproval);

/// <summary>What the books would go live with.</summary>
/// <param name="DueSteps">Those that are due already.</param>
public sealed record GoLivePreview(
    IReadOnlyList<(Book Book, Position Position)> Balances,
    IReadOnlyList<OpenStep> DueSteps
);

/// <summary>The set-up in the browser: how far it has come, and going live at its end.</summary>
public sealed class SetupService(Office office)
{
    /// <summary>Until then an administrator also loads what is otherwise a clerk's to enter.</summary>
    public bool IsUnderWay => office.Books.Read(db => db.IsBeingSetUp());

    /// <param name="configured">What the program's settings say.</param>
    public SetupProgress Progress(ControlledSettings configured) =>
        office.Books.Read(db => new SetupChecks(db, office, configured).Progress());

    public IReadOnlyList<PayeeReadiness> Payees() =>
        office.Books.Read(db =>
        {
            var details = db.PayeeStandings().ToLookup(each => each.Account.Sc);
            var scs = db.Resources.Select(unit => unit.Sc).Distinct().OrderBy(sc => sc).ToList();
            return scs.ConvertAll(sc => new PayeeReadiness(
                sc,
                Account: details[sc].FirstOrDefault(each => each.IsInForce)?.Account.Masked,
                AwaitsApproval: details[sc].Any(each => each.Decision is null)
            ));
        });

    /// <param name="failure">Null if the server took the message.</param>
    public void NoteMailTest(Actor actor, MailSettings server, string recipient, string? failure) =>
        office.Books.Write(actor.Name, change => MailTests.Note(change, server, recipient, failure));

    public GoLivePreview PreviewGoingLive() =>
        office.Books.Read(db =>
        {
            var calendar = office.CalendarIn(db);
            var books = Enum.GetValues<Book>();
            var open = books.SelectMany(book => db.StepsOf(book, calendar)?.OpenThrough(office.Today) ?? []);
            return new GoLivePreview([.. books.Select(book => (book, db.Position(book, office.Today)))], [.. open]);
        });

    /// <summary>Ends the loading of history and turns controls on: both, or neither.</summary>
    public GoLiveOutcome GoLive(Actor actor, ControlledSettings configured) => office.Books.Write(actor.Name, change =>
        {
            var progress = new SetupChecks(change.Db, office, configured).Progress();
            if (!progress.IsFinished && progress.Obstacles is [var first, ..])
            {
                throw new RefusedException($"The office cannot go live yet. {first.Text}");
            }

            return new GoLiveOutcome(CalendarWork.EndHistory(change), change.TurnControlsOn(office, configured));
        });
}
