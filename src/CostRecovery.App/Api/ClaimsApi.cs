using CostRecovery.App.Accounts;
using CostRecovery.App.Web;
using CostRecovery.BackOffice.Claims;
using CostRecovery.BackOffice.Forms;
using CostRecovery.BackOffice.Importing;
using Microsoft.AspNetCore.Mvc;

namespace CostRecovery.App.Api;

internal static class ClaimsApi
{
    private static readonly Column[] Verification = [ClaimVerdicts.Seen, ClaimVerdicts.Allowed, ClaimVerdicts.WhyLess];

    public static void Map(RouteGroupBuilder claims)
    {
        claims
            .MapGet(
                "",
                (
                    Office office,
                    SignedIn user,
                    HttpRequest request,
                    string? status,
                    int? page,
                    [FromQuery(Name = "page_size")] int? pageSize
                ) =>
                {
                    var wanted = status is null ? null : request.Value("status", Values.Choice<ClaimStatus>);
                    return Paged.Of(
                        [
                            .. new ClaimFiles(office)
                                .List(user.Actor, request.Filter())
                                .Where(claim => wanted is null || claim.Status == wanted),
                        ],
                        ClaimSummary.Of,
                        page,
                        pageSize
                    );
                }
            )
            .Allow(Who.AnyUser)
            .FiltersBy("book", "sc", "owner", "month")
            .WithSummary("Lists claims, oldest first. The month is that of submission.");

        foreach (var trust in Trust.Both)
        {
            Map(claims.MapGroup(trust.Book.Code()), trust, Tables.OfClaims(trust.Book));
        }
    }

    private static void Map(RouteGroupBuilder routes, Trust trust, Table table)
    {
        var book = trust.Book;
        ClaimDetail Detail(Office office, SignedIn user, string id) =>
            ClaimDetail.Of(new ClaimFiles(office).Open(user.Actor, book, id));

        routes
            .MapPost(
                "",
                async (
                    Office office,
                    SignedIn user,
                    HttpRequest request,
                    [FromHeader(Name = JsonBody.KeyHeader)] string? key
                ) =>
                {
                    var id = new FormDesk(office)
                        .Enter(table, await request.ReadAsync(user.Actor, table.Columns, key))
                        .Id;
                    return TypedResults.Created(
                        $"/api/claims/{book.Code()}/{Uri.EscapeDataString(id)}",
                        Detail(office, user, id)
                    );
                }
            )
            .Allow(Who.Senders)
            .Takes(table.Columns, "id", "submitted")
            .WithSummary(
                $"Sends one {trust.ClaimName}. A blank id gets the next number, and a generator's is dated today."
            );

        routes
            .MapPost("/preview", async (Office office, SignedIn user, HttpRequest request) =>
            {
                var (id, outcome) = new FormDesk(office).Enter(
                    table,
                    await request.ReadAsync(user.Actor, table.Columns),
                    isTrial: true
                );
                return outcome.Claims is [var claim] ? ClaimDetail.Of(claim) : Detail(office, user, id);
            })
            .Allow(Who.Senders)
            .Takes(table.Columns, "id", "submitted")
            .WithSummary("Works out what would be payable, and stores nothing.");

        routes
            .MapGet("/{id}", (Office office, SignedIn user, PathId id) => Detail(office, user, id.Text))
            .Allow(Who.AnyUser)
            .WithSummary("One claim, with its workings, payments and place in the queue.");

        routes
            .MapPost(
                "/{id}/attachments",
                async (Office office, SignedIn user, HttpRequest request, PathId id, string name) =>
                {
                    using var content = new MemoryStream();
                    await request.Body.CopyToAsync(content);
                    new ClaimVerdicts(office).Attach(
                        user.Actor,
                        book,
                        id.Text,
                        [Uploads.Named("name", name, content.ToArray())]
                    );
                    return Detail(office, user, id.Text);
                }
            )
            .Allow(Who.Senders)
            .WithSummary("Attaches the body, as a file of that name, to a claim that is not decided.");

        routes
            .MapGet("/{id}/attachments/{sha256}", (Office office, SignedIn user, PathId id, string sha256) =>
                Downloads.Attachment(new ClaimFiles(office).Attachment(user.Actor, book, id.Text, sha256))
            )
            .Allow(Who.AnyUser)
            .Produces<Stream>(contentType: "application/octet-stream")
            .WithSummary("An attachment's bytes.");

        routes
            .MapPost("/{id}/withdraw", (Office office, SignedIn user, PathId id) =>
                Detail(office, user, new ClaimVerdicts(office).Withdraw(user.Actor, book, id.Text).Claim)
            )
            .Allow(Roles.Generator)
            .WithSummary("Withdraws a claim that is not verified. Repeating it changes nothing.");

        routes
            .MapPost("/{id}/verify", async (Office office, SignedIn user, HttpRequest request, PathId id) =>
                Detail(
                    office,
                    user,
                    new ClaimVerdicts(office)
                        .Verify(book, id.Text, await request.ReadAsync(user.Actor, Verification))
                        .Claim
                )
            )
            .Allow(Roles.Clerk)
            .Takes(Verification)
            .WithSummary("Verifies a claim, in full or for less. Repeating it changes nothing.");

        routes
            .MapPost("/{id}/reject", async (Office office, SignedIn user, HttpRequest request, PathId id) =>
                Detail(
                    office,
                    user,
                    new ClaimVerdicts(office)
                        .Reject([(book, id.Text)], await request.ReadAsync(user.Actor, [ClaimVerdicts.WhyRejected]))[0]
                        .Claim
                )
            )
            .Allow(Roles.Clerk)
            .Takes([ClaimVerdicts.WhyRejected])
            .WithSummary("Rejects a claim. Repeating it changes nothing.");
    }
}

/// <summary>An id in a path. The server leaves an escaped slash escaped, and ids like 2002/07 are common.</summary>
internal sealed record PathId(string Text)
{
    public static bool TryParse(string text, out PathId id)
    {
        id = new PathId(text.Replace("%2F", "/", StringComparison.OrdinalIgnoreCase));
        return true;
    }
}
