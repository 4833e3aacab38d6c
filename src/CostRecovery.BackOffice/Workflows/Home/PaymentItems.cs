using CostRecovery.BackOffice.Agenda;
using CostRecovery.BackOffice.Features.Banking;
using CostRecovery.BackOffice.Features.Billing;
using CostRecovery.BackOffice.Features.Payments;
using CostRecovery.BackOffice.Workflows.Decisions;
using static CostRecovery.BackOffice.Workflows.Home.Wording;

namespace CostRecovery.BackOffice.Workflows.Home;

/// <summary>Money on its way in and out: receipts, approvals and payment files.</summary>
internal sealed class PaymentItems(BooksContext db, Office office, HomeFacts facts, Actor reader)
{
    private static readonly Topic Approvals = new WorkplaceTopic(Workplace.Approvals);

    private List<OpenInvoice> Unpaid => field ??= [.. facts.Books.SelectMany(db.UnpaidInvoices)];

    private List<WaitingItem> Waiting => field ??= LoadWaiting();

    private List<UnsentBatch> Unsent => field ??= [.. db.Unsent(facts.Batches)];

    public IEnumerable<WorkItem> Receipts(YearMonth cycle)
    {
        var unpaid = Unpaid.FindAll(open => open.Invoice.Month == cycle);
        if (unpaid.Count > 0)
        {
            var detail = $"{Dollars(unpaid.Sum(open => open.Open))} is still to come from the SCs.";
            yield return new WorkItem(
                WorkState.Waiting,
                $"{Sentence.Count(unpaid.Count, "invoice")} not paid in full",
                detail
            )
            {
                Date = unpaid.Min(open => open.Invoice.DueDate),
                Link = new("Enter a receipt", new RowTopic("receipts", new Dictionary<string, string>(), IsNew: true)),
            };
        }
        else if (IsDone(StepKind.Billing, cycle))
        {
            yield return new WorkItem(WorkState.Done, $"Nothing is open on the invoices for {cycle.InWords()}");
        }
        else
        {
            yield return new WorkItem(WorkState.Coming, "The SCs pay once the invoices are issued");
        }
    }

    public IEnumerable<WorkItem> Overdue()
    {
        var overdue = Unpaid.FindAll(open => open.Invoice.DueDate < facts.Day);
        if (overdue.Count > 0)
        {
            var detail = $"{Dollars(overdue.Sum(open => open.Open))} is past its due date.";
            yield return new WorkItem(WorkState.Waiting, Sentence.Count(overdue.Count, "overdue invoice"), detail)
            {
                Link = new("See who owes", new ReportTopic("aged-receivables", new Filter { AsOf = facts.Day })),
            };
        }
    }

    public IEnumerable<WorkItem> RunApprovals(YearMonth cycle)
    {
        var stale = facts.StaleRuns.ConvertAll(each => each.Run.Number);
        var runs = Waiting.FindAll(each => each.Item.Topic is RunTopic);
        if (runs.Count > 0)
        {
            return runs.Select(run => stale.Contains(run.Item.Number) ? AwaitsClerk(run.Item.Number) : ToApprove(run));
        }

        if (facts.Books.SelectMany(db.DeclinedRuns).FirstOrDefault() is { } declined)
        {
            return [AwaitsClerk(declined.Number)];
        }

        return IsDone(StepKind.PaymentRun, cycle)
            ? [new WorkItem(WorkState.Done, "No run awaits approval")]
            : [new WorkItem(WorkState.Coming, "Finance approves the run once it is prepared")];
    }

    /// <summary>Everything but the runs, which have a line of their own in the checklist.</summary>
    public IEnumerable<WorkItem> OtherApprovals() =>
        from waiting in Waiting
        where waiting.Item.Topic is not RunTopic
        group waiting by waiting.IsFor(reader) into alike
        let titles = Sentence.List([.. alike.Select(each => $"{each.Item.Number}: {each.Item.Title}")])
        select new WorkItem(WorkState.ToDo, $"{Sentence.Count(alike.Count(), "proposal")} to decide", $"{titles}.")
        {
            DoneBy = reader.Role,
            LeftTo = alike.Key ? null : NamesOfApprovers(alike),
            Link = new("Open the approvals", Approvals),
        };

    /// <summary>Asked for as soon as a run is prepared, so that its file is not held up.</summary>
    public IEnumerable<WorkItem> MissingBankDetails()
    {
        var unsent = Unsent.ConvertAll(batch => batch.Number);
        var approved = facts.Batches.Where(batch => unsent.Contains(batch.Number)).SelectMany(batch => batch.Payments);
        var pending = facts.PendingRuns.SelectMany(run => run.Lines).Where(line => line.Amount > Money.Zero);
        var payees = approved
            .Where(each => each.NeedsFile)
            .Select(each => each.Sc)
            .Union(pending.Select(each => each.Payee));
        var known = db.PayeeStandings().Where(each => each.Decision is not { IsApproved: false });
        if (payees.Except(known.Select(each => each.Account.Sc)).ToList() is [_, ..] lacking)
        {
            var title = $"Propose bank details for {Sentence.List(lacking)}";
            yield return new WorkItem(WorkState.ToDo, title, "A payment file needs them, and Finance approves them.")
            {
                Link = new("Propose bank details", new PayeesTopic()),
            };
        }
    }

    public IEnumerable<WorkItem> Files(YearMonth cycle)
    {
        if (Unsent.Count > 0)
        {
            return Unsent.Select(ToSend);
        }

        return RunApprovals(cycle).All(item => item.State == WorkState.Done)
            ? [new WorkItem(WorkState.Done, "No approved payment waits to be sent")]
            : [new WorkItem(WorkState.Coming, "Finance sends the file once the run is approved")];
    }

    private static string NamesOfApprovers(IEnumerable<WaitingItem> items)
    {
        var names = items.SelectMany(each => each.Approvers).Distinct().ToList();
        return names.Count == 0 ? "a second person" : string.Join(" or ", names);
    }

    private static WorkItem AwaitsClerk(string run) =>
        new(WorkState.Waiting, $"{run} cannot be approved", "It waits for a clerk to prepare it again.")
        {
            Link = new("Open the run", new RunTopic(run)),
        };

    private static WorkItem ToSend(UnsentBatch batch)
    {
        var file = new WorkLink("Open the payment file", new PaymentFileTopic(batch.Number));
        var (title, link) = batch.Stage switch
        {
            PaymentStage.Approved or PaymentStage.Voided => ($"Write the payment file for {batch.Number}", file),
            PaymentStage.FileWritten => ($"Send the payment file for {batch.Number}", file),
            _ => ($"Follow up {batch.Number} with the bank", new WorkLink("See the payments", batch.Topic)),
        };
        return new WorkItem(WorkState.ToDo, title, batch.Note) { DoneBy = Roles.Finance, Link = link };
    }

    private WorkItem ToApprove(WaitingItem waiting)
    {
        var run = facts.PendingRuns.Single(each => each.Number == waiting.Item.Number);
        var detail =
            $"{Dollars(run.Total)} from the {run.Book.Noun()}, "
            + $"prepared on {run.Date.InWords()} by {run.PreparedBy}.";
        return new WorkItem(WorkState.ToDo, $"Approve payment run {run.Number}", detail)
        {
            DoneBy = Roles.Finance,
            LeftTo = waiting.IsFor(reader) ? null : NamesOfApprovers([waiting]),
            Link = new($"Review {run.Number}", waiting.Item.Topic),
        };
    }

    /// <summary>Also true of a month whose day has passed without that step, as before a cutover.</summary>
    private bool IsDone(StepKind kind, YearMonth month) =>
        facts.Calendar.InvoiceDate(month) <= facts.Day
        && !facts.Steps.Exists(step => step.Kind == kind && step.Month == month && step.Status != StepStatus.Done);

    private List<WaitingItem> LoadWaiting()
    {
        var list = new ApprovalList(db);
        return list.Waiting().ConvertAll(each => list.WithApprovers(each, office.Clock.GetCurrentInstant()));
    }
}
