using CostRecovery.App.Web;
using CostRecovery.BackOffice.Claims;
using CostRecovery.BackOffice.Features.Banking;
using CostRecovery.BackOffice.Forms;
using CostRecovery.BackOffice.Reporting;
using Microsoft.AspNetCore.Mvc;

namespace CostRecovery.App.Pages.Claims;

[Allow(Who.AnyUser)]
internal sealed class ShowPage(ClaimFiles claims, ClaimVerdicts verdicts, PaymentStages stages) : OfficePage
{
    public ClaimFile Details { get; private set; } = null!;

    public IReadOnlyList<PaymentProgress> Stages { get; private set; } = [];

    public Judgement Claim => Details.Standing.Judgement;

    public ClaimStatus Status => Details.Standing.Status;

    public string Lead => $"{Trust.Of(Claim.Book).ClaimName} for {Claim.CostMonth.InWords()}.";

    public bool CanDispute => IsSender && Status != ClaimStatus.Withdrawn;

    public bool CanDecide => Details.Rights.MayReject;

    public IEnumerable<string> Notes => Details.Warnings.Append(Details.Rights.Note).OfType<string>();

    public bool CanAttach => IsSender && !Claim.IsFinal;

    public bool CanWithdraw => Actor.Is(Roles.Generator) && Claim.Verified is null;

    public bool AwaitsRejection => Claim is { IsFinal: false, Rejection: not null };

    /// <summary>Null for a claim from before a cutover, which came on no form of ours.</summary>
    public string? PdfUrl =>
        Details.SentIn is null ? null : Links.Address($"/claims/{Book.Code()}/pdf", ("id", Claim.Claim));

    /// <summary>A claim that stands is copied for the next. One that does not is put right and sent again.</summary>
    public Link? NewClaimLink =>
        Claim.Rejection switch
        {
            _ when !IsSender || Details.SentIn is null => null,
            null or Rejection.Duplicate => new(Links.ToCopy(Book, Claim.Claim), CopyLabel),
            _ => new(Links.Address($"/claims/{Book.Code()}/new", ("again", Claim.Claim)), "Correct it and send again"),
        };

    /// <summary>Why it comes to less, or more, than the rules gave.</summary>
    public IEnumerable<string> Changes
    {
        get
        {
            if (Details.Cut is { } cut)
            {
                yield return $"Cut to ${cut.Result} by {Details.DecidedBy}. Reason: {cut.Formula.TrimEnd('.')}.";
            }

            foreach (var amendment in Details.Amendments)
            {
                var change = amendment.Lines.Sum(line => line.Cost);
                var way = change > Money.Zero ? "raised" : "lowered";
                yield return $"An amendment {way} it by {Money.Abs(change).Dollars()} on {amendment.Date.InWords()}. "
                    + $"Reason: {amendment.Reason.TrimEnd('.')}.";
            }
        }
    }

    public string Origin =>
        Details.SentIn switch
        {
            null => "Taken over from the earlier office.",
            { FileName: TypedValues.Place } form =>
                $"Sent by {form.Author} on {form.Recorded.PacificDate().InWords()}.",
            var file => $"Sent by {file.Author} on {file.Recorded.PacificDate().InWords()}, in {file.FileName}.",
        };

    public bool IsAllowingLess => IsFilled("amount") || IsFilled("why_less");

    public bool IsRejecting => Texts.ContainsKey("reason");

    public string DisputeUrl => Links.Address($"/disputes/new/{Claim.Book.Code()}/claim", ("id", Claim.Claim));

    public string? JournalEntryUrl =>
        Claim.IsFinal ? Links.To(new EntryTopic(Claim.Book, new Source(SourceKind.Claim, Claim.Claim)), Actor) : null;

    public string SubmissionMonth => Claim.Submitted.ToYearMonth().InWords();

    public IReadOnlyList<Figure> Figures
    {
        get
        {
            var by = Details.CameDecided ? ", and imported by" : " by";
            var basis = Claim.IsFinal
                ? $"decided on {Claim.Verified?.InWords()}{by} {Details.DecidedBy}"
                : "on today’s records, until it is verified";
            return
            [
                new("Payable", Claim.Payable.Dollars(), "#workings", basis),
                new("Paid", Details.Standing.Paid.Dollars(), Details.Runs.Count > 0 ? "#payments" : null),
                new("Outstanding", Details.Standing.Outstanding.Dollars(), Details.Place is null ? null : "#queue"),
            ];
        }
    }

    public CorrectionSubject Amendments =>
        new(
            MendKind.AmendClaim,
            Claim.Book,
            Claim.Claim,
            IsCorrectable: Claim.IsFinal && Status != ClaimStatus.Withdrawn
        );

    public IEnumerable<WorkingsLine> RunLines =>
        Details.Runs.Reverse().Select(run => new WorkingsLine(run.Title, run.Workings));

    /// <summary>An advice covers the whole SC.</summary>
    public IReadOnlyList<Payment> PaymentsWithAdvices => Actor.SeesWholeScs ? Details.Payments : [];

    public GridView? Portfolio =>
        Details.Portfolio is { Rows.Count: > 0 } portfolio
            ? GridView.Of(
                "Gas portfolio",
                portfolio.Rows,
                ("id", row => row[0]),
                ("date", row => row[2]),
                ("mmbtu", row => row[3]),
                ("price", row => row[4])
            )
            : null;

    public IEnumerable<(string Name, string Value)> AsSent =>
        Details
            .AsSent.Columns.Zip(Details.AsSent.Rows[0], (column, value) => (column.Name, Value: value))
            .Where(fact => fact.Value != default && fact.Name is not ("id" or "verified"))
            .Select(fact => (fact.Name, InWords(fact.Name, fact.Value)));

    private string CopyLabel => Book == Book.Emissions ? "Copy for the next month" : "Copy for another start";

    private Book Book => Request.Trust();

    private string Id => Request.Text("id") ?? "";

    private string ClaimUrl => Links.To(new ClaimTopic(Book, Id));

    public IReadOnlyList<Figure> FiguresOf(QueuePlace place)
    {
        var ahead = $"on {Sentence.Count(place.ClaimsAhead, "claim")} sent before {SubmissionMonth}";
        var paidOffOn = place.PaidOffIn?.Date.InWords() ?? "Not foreseen";
        var paidOffIn = place.PaidOffIn is { } run
            ? $"in the run for {run.TradeMonth.InWords()}"
            : $"within {Projection.Months} months";
        return
        [
            new("Ahead of it", place.OwedAhead.Dollars(), Note: ahead),
            new("Expected to be paid off", paidOffOn, Note: paidOffIn),
        ];
    }

    [DoneBy(Who.Verifiers)]
    public IActionResult OnPostVerify()
    {
        verdicts.RequireDecider(Actor);
        var claim = verdicts.Verify(Book, Id, Submission);
        return RedirectTo("/claims/verify", VerifyPage.OutcomeOf(claim));
    }

    [DoneBy(Who.Verifiers)]
    public IActionResult OnPostReject()
    {
        verdicts.RequireDecider(Actor);
        var claim = verdicts.Reject([(Book, Id)], Submission)[0];
        return RedirectTo("/claims/verify", VerifyPage.OutcomeOf(claim));
    }

    [DoneBy(Roles.Generator)]
    public IActionResult OnPostWithdraw()
    {
        var claim = verdicts.Withdraw(Actor, Book, Id);
        return RedirectTo(ClaimUrl, VerifyPage.OutcomeOf(claim));
    }

    [DoneBy(Who.Senders)]
    public IActionResult OnPostAttach()
    {
        verdicts.Attach(Actor, Book, Id, Uploads.In("files"));
        return RedirectTo(ClaimUrl, "It is attached.");
    }

    internal override void LoadView()
    {
        Details = claims.Open(Actor, Book, Id);
        Stages = stages.OfDebt(Book, Claim.Claim);
    }

    private string InWords(string column, Cell value) =>
        column switch
        {
            "unit" => $"{HttpContext.Names().Unit(value.Plain)}",
            "evidence" => value.Shown,
            _ => Times.InWords(value.Shown),
        };
}
