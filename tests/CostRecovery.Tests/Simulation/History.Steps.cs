using CostRecovery.BackOffice.Agenda;
using CostRecovery.BackOffice.Features.Payments;
using CostRecovery.BackOffice.Payments;

namespace CostRecovery.Tests.Simulation;

/// <summary>The calendar's steps.</summary>
internal sealed partial class History
{
    private readonly HashSet<(Book, StepKind, YearMonth)> stepsSeen = [];

    private void RunCalendar() => Do(() => new CalendarWork(office).Run(today, "clerk"));

    /// <summary>Runs what is due, and then has the model follow each step that was done.</summary>
    private void DoSteps()
    {
        RunCalendar();
        var steps = office.Books.Read(db => db.Steps.ToList());
        steps.RemoveAll(step => stepsSeen.Contains((step.Book, step.Kind, step.Month)));
        foreach (var step in steps.OrderBy(step => step.Kind).ThenBy(step => step.Month))
        {
            stepsSeen.Add((step.Book, step.Kind, step.Month));
            var book = books.Single(each => each.Book == step.Book);
            switch (step.Kind)
            {
                case StepKind.Billing:
                    FollowBilling(book, step.Month);
                    break;
                case StepKind.RateNotice:
                    FollowRateNotice((TrustModel)book, step.Month, step.Rate!.Value);
                    break;
                default:
                    SetOffAdvices(book);
                    MaybeOvertakeRun(book);
                    ApproveRun(book);
                    break;
            }
        }
    }

    private void FollowBilling(BookModel book, YearMonth month)
    {
        var bills = book.Bill(month, demand);
        var issued = office.Books.Read(db =>
            db.Invoices.Where(invoice => invoice.Book == book.Book && invoice.Month == month).ToList()
        );
        AssertSame(bills.Select(bill => (bill.Key, bill.Value.Total)), issued.Select(each => (each.Sc, each.Total)));

        var writtenOff = book.WrittenOff;
        foreach (var each in issued)
        {
            book.Issue(month, bills[each.Sc], new ModelInvoice(each.Number, each.Sc, each.Date, each.DueDate));
        }

        if (book.WrittenOff < writtenOff)
        {
            Count(book == market ? "market write-off corrected" : "trust write-off corrected");
        }
    }

    private void SetOffAdvices(BookModel book)
    {
        if (book != market)
        {
            return;
        }

        var writtenOff = market.WrittenOff;
        market.SetOffAdvices(today);
        if (market.WrittenOff < writtenOff)
        {
            Count("advice set off against a write-off");
        }
    }

    private string? PendingRun(BookModel book) =>
        office.Books.Read(db => db.PendingRuns(book.Book).SingleOrDefault()?.Number);

    /// <summary>Changes what the pending run should pay, so that it must be prepared again.</summary>
    private void MaybeOvertakeRun(BookModel book)
    {
        var prepared = book.Payments();
        if (isWindingUp || prepared.Count == 0 || !dice.OneIn(4))
        {
            return;
        }

        var claim = book.Claim(prepared.Keys.First());
        if (book is TrustModel trust)
        {
            Amend(trust, claim);
        }
        else if (dice.Draw(receipts, each => each.Book == book && each.Sc == claim.Sc) is { } payeesOwn)
        {
            Bounce(payeesOwn);
            SetOffAdvices(book);
        }

        if (!prepared.SequenceEqual(book.Payments()))
        {
            Assert.Throws<RefusedException>(() => new PaymentRuns(office).Approve(PendingRun(book)!, "finance"));
            Count("supersede");
        }

        RunCalendar();
    }

    private void ApproveRun(BookModel book)
    {
        var expected = book.Payments();
        var run = PendingRun(book);
        Assert.Equal(expected.Count == 0, run is null);
        if (run is null)
        {
            return;
        }

        Do(() => new PaymentRuns(office).Approve(run, "finance"));
        var payments = office.Books.Read(db => db.Payments.Where(payment => payment.Run == run).ToList());
        AssertSame(expected.Select(each => (each.Key, each.Value)), payments.Select(each => (each.Claim, each.Amount)));
        if (book == market)
        {
            payments.ForEach(payment => CheckNoWriteOffStands(book, payment.Payee));
            Count("advice paid");
        }

        payments.ForEach(payment => book.Pay(payment.Claim, payment.Amount.Cents));
        var byAdvice = payments.GroupBy(payment => payment.Advice).OrderBy(advice => advice.Key);
        advices.AddRange(byAdvice.Select(advice => advice.ToList()));
        SendToBank(book, run, payments.SumBy(payment => payment.Advice, payment => payment.Amount));
    }
}
