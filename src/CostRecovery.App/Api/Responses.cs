using System.Text.Json.Serialization;
using CostRecovery.BackOffice.Claims;

namespace CostRecovery.App.Api;

// These records' names are the schemas' names in the OpenAPI document.

internal sealed record ClaimSummary(
    string Trust,
    string Id,
    string Status,
    string? Reason,
    string? Why,
    string Unit,
    string Sc,
    string CostMonth,
    DateOnly Submitted,
    DateOnly? Decided,
    decimal Payable,
    decimal Paid
)
{
    public static ClaimSummary Of(ClaimStanding standing)
    {
        var claim = standing.Judgement;
        return new(
            claim.Book.Code(),
            claim.Claim,
            standing.Status.Code(),
            claim.Rejection?.Code(),
            claim.Why,
            claim.Unit,
            claim.Payee,
            claim.CostMonth.Iso(),
            claim.Submitted.ToDateOnly(),
            claim.IsFinal ? claim.Verified?.ToDateOnly() : null,
            claim.Payable.ToDecimal(),
            standing.Paid.ToDecimal()
        );
    }
}

internal sealed record ClaimDetail(
    ClaimSummary Claim,
    IReadOnlyList<Working> Workings,
    IReadOnlyList<ClaimPayment> Payments,
    IReadOnlyList<ClaimAttachment> Attachments,
    ClaimQueue? Queue,
    IReadOnlyList<string> Warnings
)
{
    public static ClaimDetail Of(ClaimFile details)
    {
        var payments = details.Payments.Select(payment => new ClaimPayment(
            payment.Date.ToDateOnly(),
            payment.Amount.ToDecimal(),
            payment.Run,
            payment.Advice
        ));
        var attachments = details.Evidence.Select(evidence => new ClaimAttachment(evidence.FileName, evidence.Sha256));
        var queue = details.Place is { } place
            ? new ClaimQueue(place.ClaimsAhead, place.OwedAhead.ToDecimal(), place.PaidOffIn?.Date.ToDateOnly())
            : null;
        return new(
            ClaimSummary.Of(details.Standing),
            details.Standing.Judgement.Workings.Steps,
            [.. payments],
            [.. attachments],
            queue,
            details.Warnings
        );
    }

    public static ClaimDetail Of(Judgement preview)
    {
        var summary = ClaimSummary.Of(new ClaimStanding(preview, Paid: Money.Zero));
        return new(summary, preview.Workings.Steps, Payments: [], Attachments: [], Queue: null, Warnings: []);
    }
}

internal sealed record ClaimPayment(DateOnly Date, decimal Amount, string Run, string Advice);

internal sealed record ClaimAttachment(string Name, string Sha256);

internal sealed record ClaimQueue(int ClaimsAhead, decimal OwedAhead, DateOnly? ExpectedPayoff);

// A receipt that names no invoice has no such field, so its reply stays as it was released.
internal sealed record ReceiptDetail(
    string Id,
    DateOnly Date,
    string Book,
    string Sc,
    decimal Amount,
    [property: JsonIgnore(Condition = JsonIgnoreCondition.WhenWritingNull)] string? Invoice = null
)
{
    public static ReceiptDetail Of(Receipt receipt) =>
        new(
            receipt.Id,
            receipt.Date.ToDateOnly(),
            receipt.Book.Code(),
            receipt.Sc,
            receipt.Amount.ToDecimal(),
            receipt.Invoice
        );
}

internal sealed record InvoiceSummary(
    string Number,
    string Trust,
    string Sc,
    string Month,
    DateOnly Date,
    DateOnly DueDate,
    decimal Total,
    decimal Open
)
{
    public static InvoiceSummary Of(Invoice invoice, Money open) =>
        new(
            invoice.Number,
            invoice.Book.Code(),
            invoice.Sc,
            invoice.Month.Iso(),
            invoice.Date.ToDateOnly(),
            invoice.DueDate.ToDateOnly(),
            invoice.Total.ToDecimal(),
            open.ToDecimal()
        );
}

internal sealed record InvoiceDetail(InvoiceSummary Invoice, IReadOnlyList<InvoiceLineDetail> Lines);

internal sealed record InvoiceLineDetail(
    int Line,
    string Kind,
    string? Charge,
    string ForMonth,
    string Description,
    decimal? Mwh,
    decimal? Rate,
    decimal Amount,
    IReadOnlyList<Working> Workings
)
{
    public static InvoiceLineDetail Of(InvoiceLine line) =>
        new(
            line.Line,
            line.Kind.Code(),
            line.Charge?.Code(),
            line.ForMonth.Iso(),
            line.Description,
            line.Mwh?.ToDecimal(),
            line.Rate?.ToDecimal(),
            line.Amount.ToDecimal(),
            line.Workings.Steps
        );
}

internal sealed record RateSummary(string Trust, string Month, DateOnly Published, decimal BaseRate, decimal Rate)
{
    /// <summary>The rates of the month's earlier notices, oldest first. None of them takes effect.</summary>
    public IReadOnlyList<decimal> ReplacedRates { get; init; } = [];

    /// <summary>Set where the rate was found wrong too late to replace it, so that the difference is billed.</summary>
    public decimal? RightRate { get; init; }

    public static RateSummary Of(PostedRate posted) =>
        Of(posted.InForce) with
        {
            ReplacedRates = [.. posted.Replaced.Select(each => each.Notice.Rate.ToDecimal())],
            RightRate = posted.Correction?.Rate.ToDecimal(),
        };

    private static RateSummary Of(RateNotice notice) =>
        new(
            notice.Book.Code(),
            notice.Month.Iso(),
            notice.Published.ToDateOnly(),
            notice.BaseRate.ToDecimal(),
            notice.Rate.ToDecimal()
        );
}

internal sealed record ReplacedNotice(DateOnly Published, decimal Rate, IReadOnlyList<Working> Workings)
{
    public static ReplacedNotice Of(RateNotice notice) =>
        new(notice.Published.ToDateOnly(), notice.Rate.ToDecimal(), notice.Workings.Steps);
}

internal sealed record RateDetail(
    RateSummary Rate,
    IReadOnlyList<Working> Workings,
    IReadOnlyList<ReplacedNotice> Replaced,
    IReadOnlyList<Working> RightRateWorkings
)
{
    public static RateDetail Of(PostedRate posted) =>
        new(
            RateSummary.Of(posted),
            posted.InForce.Workings.Steps,
            [.. posted.Replaced.Select(each => ReplacedNotice.Of(each.Notice))],
            posted.Correction?.Workings.Steps ?? []
        );
}

internal sealed record ReportSummary(
    string Name,
    string Summary,
    IReadOnlyList<string> Columns,
    IReadOnlyList<string> Filters
);

internal sealed record BidDetail(
    string Resource,
    DateOnly Date,
    int Hour,
    decimal? RampRate,
    bool Lapses,
    IReadOnlyList<BidStepDetail> Steps,
    IReadOnlyList<string> Notes
)
{
    public static BidDetail Of(IReadOnlyList<BidStep> curve, IReadOnlyList<string> notes) =>
        new(
            curve[0].Resource,
            curve[0].Date.ToDateOnly(),
            curve[0].Hour,
            curve[0].RampRate?.ToDecimal(),
            curve[0].Lapses,
            [.. curve.Select(BidStepDetail.Of)],
            notes
        );
}

internal sealed record BidStepDetail(
    decimal FromMw,
    decimal ToMw,
    decimal? Price,
    string? Election,
    string? Submitted,
    bool HourAhead
)
{
    public static BidStepDetail Of(BidStep step) =>
        new(
            step.FromMw.ToDecimal(),
            step.ToMw.ToDecimal(),
            step.Price.Amount?.ToDecimal(),
            Election: step.Price.Amount is null ? step.Price.ToString() : null,
            step.Submitted?.Iso(),
            step.HourAhead
        );
}
