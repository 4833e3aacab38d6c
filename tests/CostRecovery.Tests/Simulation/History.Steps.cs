using CostRecovery.BackOffice.Agenda;
using CostRecovery.BackOffice.Features.Payments;
using CostRecovery.BackOffice.Payments;

namespace CostRecovery.Tests.Simulation;

/// <summary>The calendar's steps, and the winding up that ends them.</summary>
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
            var trust = trusts.Single(each => each.Book == step.Book);
            switch (step.Kind)
            {
                case StepKind.Billing:
                    trust.Bill(step.Month, demand);
                    break;
                case StepKind.RateNotice:
                    trust.Publish(step.Month);
                    Assert.Equal(trust.Rates[step.Month], step.Rate!.Value.ToDecimal() * 100);
                    break;
                default:
                    MaybeOvertakeRun(trust);
                    ApproveRun(trust);
                    break;
            }
        }
    }

    private string? PendingRun(TrustModel trust) =>
        office.Books.Read(db => db.PendingRuns(trust.Book).SingleOrDefault()?.Number);

    /// <summary>Amends a claim that the pending run would pay, so that the run must be prepared again.</summary>
    private void MaybeOvertakeRun(TrustModel trust)
    {
        if (trust.LastMonth is not null || !dice.OneIn(6))
        {
            return;
        }

        if (trust.Payments().Keys.FirstOrDefault() is { } claim)
        {
            Amend(trust, trust.Claim(claim));
            Assert.Throws<RefusedException>(() => new PaymentRuns(office).Approve(PendingRun(trust)!, "finance"));
            RunCalendar();
            Count("supersede");
        }
    }

    private void ApproveRun(TrustModel trust)
    {
        var expected = trust.Payments();
        var run = PendingRun(trust);
        Assert.Equal(expected.Count == 0, run is null);
        if (run is null)
        {
            return;
        }

        Do(() => new PaymentRuns(office).Approve(run, "finance"));
        var payments = office.Books.Read(db => db.Payments.Where(payment => payment.Run == run).ToList());
        var paid = payments.ToDictionary(payment => payment.Claim, payment => payment.Amount.Cents);
        Assert.Equal(expected.OrderBy(each => each.Key), paid.OrderBy(each => each.Key));

        payments.ForEach(payment => trust.Pay(payment.Claim, payment.Amount.Cents));
        var byAdvice = payments.GroupBy(payment => payment.Advice).OrderBy(advice => advice.Key);
        advices.AddRange(byAdvice.Select(advice => advice.ToList()));
        SendToBank(trust, run, payments.SumBy(payment => payment.Advice, payment => payment.Amount));
    }

    private void WindUp(YearMonth lastMonth)
    {
        foreach (var trust in trusts)
        {
            CorrectDemand();
            Correct(MendKind.WindUp, lastMonth.Iso(), trust);
            trust.LastMonth = lastMonth;
        }

        // Two statements on, whatever was in suspense or commingled has been identified or transferred.
        for (var month = 0; month < 3; month++)
        {
            MoveToNextMonth();
            DoSteps();
        }

        foreach (var trust in trusts)
        {
            CollectAndPayEverything(trust);
            ReturnSurplus(trust);
        }

        MoveToNextMonth();
        Assert.All(banks.Values, bank => Assert.Equal(0, bank.Balance));
    }

    /// <summary>A last adjustment bills enough to pay every claim and leave a surplus.</summary>
    private void CollectAndPayEverything(TrustModel trust)
    {
        var shortfall = Scs.Sum(trust.OwedTo) - trust.Cash - Scs.Sum(trust.Net);
        var netCreditsBilled = Scs.Sum(sc => Math.Max(0, -trust.Charged[sc]));
        Adjust(trust, Math.Max(0, shortfall) + netCreditsBilled + dice.Between(1, 50_000));
        DoSteps();

        foreach (var sc in Scs.Where(sc => trust.Net(sc) > 0))
        {
            Receive(trust, sc, trust.Net(sc), today);
        }

        DoSteps();
    }

    /// <summary>Each SC gets its credit, and a share of the rest by what it was billed.</summary>
    private void ReturnSurplus(TrustModel trust)
    {
        var shares = TrustModel.Share(trust.Funds, trust.Charged.Where(sc => sc.Value > 0).ToDictionary());
        var expected = Scs.Select(sc => shares.GetValueOrDefault(sc) - trust.Net(sc)).Where(cents => cents > 0);

        var number = Correct(MendKind.ReturnSurplus, trust.Book.Code(), trust);
        var lines = Posted(number).Lines;
        Assert.Equal(expected, lines.Select(line => -line.Cash.Cents));

        SendToBank(trust, number, lines.ToDictionary(line => line.Payout!, line => -line.Cash));
        trust.Cash = 0;
        foreach (var sc in Scs)
        {
            trust.Accounts[sc] -= trust.Net(sc);
        }
    }
}
