using CostRecovery.App.Pages.Claims;
using CostRecovery.App.Web;
using CostRecovery.BackOffice.Disputes;
using CostRecovery.BackOffice.Settling;
using CostRecovery.BackOffice.Workflows.Overview;
using CostRecovery.BackOffice.Workflows.SendingClaims;

namespace CostRecovery.App.Pages;

internal sealed record ToDoItem(string Title, string Detail, Link Button, bool IsOverdue = false);

/// <summary>Puts what needs a generator's action in words, each with one button. What is overdue comes first.</summary>
internal sealed class OverviewToDo(
    OverviewDetails details,
    IReadOnlyList<DraftDetails> drafts,
    PartyNames names,
    Party sc
)
{
    private const int MostOfOneKind = 4;

    private static readonly Link ToBankDetails = new("#bank-details", "See how to give bank details");

    public List<ToDoItem> Items()
    {
        var invoices = new Link(Links.ToReport("invoices"), "See all invoices");
        var claims = new Link(Links.ToReport("claims"), "See all claims");
        ToDoItem[] all =
        [
            .. Few(Invoices(), "invoices to pay", invoices),
            .. Few(details.WrittenOff.Select(Of), "older invoices to pay", invoices),
            .. Few(details.Overpayments.Select(Of), "overpaid claims", claims),
            .. Few(
                Justifications(),
                "days to justify",
                new(Links.ToReport("justifications-due"), "See all that are due")
            ),
            .. Few(
                details.DisputesToAnswer.Select(Of),
                "disputes",
                new(Links.ToReport("disputes"), "See all disputes")
            ),
            .. MissingBankDetails(),
            .. Few(details.ReturnedPayments.Select(Of), "returned payments", ToBankDetails),
            .. Few(details.ChangedClaims.Select(Of), "claims that were cut, rejected or amended", claims),
            .. Few(details.WithoutStatement.Select(WithoutStatement), "claims without a statement", claims),
            .. Few(drafts.Select(Of), "drafts", new(Links.Drafts, "See all drafts")),
        ];
        return [.. all.OrderByDescending(item => item.IsOverdue)];
    }

    /// <summary>A long run of one kind must not bury the others.</summary>
    private static List<ToDoItem> Few(IEnumerable<ToDoItem> items, string plural, Link toAll)
    {
        var all = items.ToList();
        if (all.Count <= MostOfOneKind)
        {
            return all;
        }

        var rest = all[(MostOfOneKind - 1)..];
        var more = new ToDoItem($"{rest.Count:N0} more {plural}", "", toAll, rest.Exists(item => item.IsOverdue));
        return [.. all.Take(MostOfOneKind - 1), more];
    }

    private static Link ToClaim(Book book, string claim, string text) =>
        new(Links.To(new ClaimTopic(book, claim)), text);

    private static Link ToInvoice(string number) => new(Links.To(new InvoiceTopic(number)), "See how to pay");

    private string CostOf(Judgement claim) => $"{names.Unit(claim.Unit)}, {claim.CostMonth.InWords()}";

    private IEnumerable<ToDoItem> Invoices()
    {
        var open = details.Accounts.SelectMany(account => account.Invoices);
        var billed = open.ExceptBy(details.Overpayments.Select(each => each.Debt), each => each.Invoice.Number);
        return billed.OrderBy(each => each.Invoice.DueDate).Select(Of);
    }

    private ToDoItem Of(OpenInvoice open)
    {
        var invoice = open.Invoice;
        var isOverdue = invoice.DueDate < details.Today;
        var charge = $"{BookTerms.Of(invoice.Book).ChargeName} for {invoice.Month.InWords()}";
        return new(
            $"Pay {open.Open.Dollars()} on {invoice.Title.ToLowerInvariant()} {invoice.Number}",
            $"{charge}. It {(isOverdue ? "was" : "is")} due on {invoice.DueDate.InWords()}.",
            ToInvoice(invoice.Number),
            isOverdue
        );
    }

    private static ToDoItem Of(WrittenOffInvoice debt) =>
        new(
            $"Pay {debt.Standing.Dollars()} on invoice {debt.Invoice}",
            "The ISO wrote it off, so the figures below leave it out. It is still owed.",
            ToInvoice(debt.Invoice),
            IsOverdue: true
        );

    private ToDoItem Of(Overpayment overpaid)
    {
        const string Why = "It was paid more than it now comes to.";
        return overpaid.Debt is { } debt
            ? new($"Pay back {overpaid.Amount.Dollars()} on claim {overpaid.Claim}", Why, ToInvoice(debt))
            : new(
                $"Claim {overpaid.Claim} was overpaid by {overpaid.Amount.Dollars()}",
                $"{Why} {sc} has to pay that back.",
                ToClaim(overpaid.Book, overpaid.Claim, "Open the claim")
            );
    }

    /// <summary>One filing covers a resource's whole day.</summary>
    private IEnumerable<ToDoItem> Justifications() =>
        details.JustificationsDue.GroupBy(each => (each.Duty.Resource, each.Duty.Date)).Select(day => Of([.. day]));

    private ToDoItem Of(List<DutyStanding> ofOneDay)
    {
        var duty = ofOneDay[0].Duty;
        var isOverdue = ofOneDay[0].Status == DutyStatus.Overdue;
        var refundable = ofOneDay.Sum(each => each.Duty.OpenToRefund);
        var risk = refundable > Money.Zero ? $" {refundable.Dollars()} is open to refund." : "";
        var filledIn = new Dictionary<string, string> { ["resource"] = duty.Resource, ["date"] = duty.Date.Iso() };
        return new(
            $"Justify the bids of {names.Unit(duty.Resource)} on {duty.Date.InWords()}",
            $"The cost justification {(isOverdue ? "was" : "is")} due by {duty.DueBy.InWords()}.{risk}",
            new(Links.To(new RowTopic("justifications", filledIn, IsNew: true)), "File the justification"),
            isOverdue
        );
    }

    private static ToDoItem Of(DisputeHistory history)
    {
        var dispute = history.Dispute;
        var note = history.Notes[^1];
        return new(
            $"Answer dispute {dispute.Number}, on {dispute.Matter.Code()} {dispute.Reference}",
            $"The ISO wrote on {note.Recorded.PacificDate().InWords()}: {note.Text}",
            new(Links.To(new DisputeTopic(dispute.Number)), "Read and answer")
        );
    }

    /// <summary>An SC that only buys is never paid, and needs none.</summary>
    private ToDoItem[] MissingBankDetails() =>
        details is { Bank: { IsOnFile: false, AwaitsApproval: false }, IsOwedAnything: true }
            ?
            [
                new(
                    "Give the ISO your bank details",
                    $"It has none for {sc}, and needs them to pay you.",
                    ToBankDetails
                ),
            ]
            : [];

    private static ToDoItem Of(ReturnedPayment payment) =>
        new(
            $"The bank returned {payment.Amount.Dollars()} paid on {BookTerms.Of(payment.Book).Debt} {payment.Debt}",
            $"It has been owed to you again since {payment.Date.InWords()}. Unless your bank details are changed, "
                + "it goes to the same account.",
            ToBankDetails with
            {
                Text = "Check your bank details",
            }
        );

    private ToDoItem Of(ChangedClaim changed)
    {
        var claim = changed.Claim;
        var outcome = changed.Change switch
        {
            ClaimChange.Amended => $"was amended from ${changed.Before} to {claim.Payable.Dollars()}",
            ClaimChange.Cut => $"was cut from ${changed.Before} to {claim.Payable.Dollars()}",
            _ when claim.IsFinal => "was rejected",
            _ => "will be rejected as it stands",
        };
        return new(
            $"Claim {claim.Claim} {outcome}",
            $"{CostOf(claim)}. Reason: {changed.Reason.TrimEnd('.')}.",
            ToClaim(claim.Book, claim.Claim, "Review the claim")
        );
    }

    private ToDoItem WithoutStatement(Judgement claim) =>
        new(
            $"Attach the district's statement to claim {claim.Claim}",
            $"{CostOf(claim)}. The ISO needs to see it before it verifies the claim.",
            ToClaim(claim.Book, claim.Claim, "Attach the statement")
        );

    private ToDoItem Of(DraftDetails draft) =>
        new(
            $"Send your draft: {DraftsPage.TitleOf(draft, names)}",
            $"{DraftsPage.SavedBy(draft)} It has no place in the queue until it is sent.",
            new(Links.To(draft.Draft), "Continue the draft")
        );
}
