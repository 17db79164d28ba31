-- CreateTable
CREATE TABLE "User" (
    "id" TEXT NOT NULL PRIMARY KEY,
    "name" TEXT NOT NULL,
    "email" TEXT NOT NULL,
    "emailVerified" BOOLEAN NOT NULL DEFAULT false,
    "image" TEXT,
    "role" TEXT NOT NULL DEFAULT 'viewer',
    "createdAt" DATETIME NOT NULL DEFAULT CURRENT_TIMESTAMP,
    "updatedAt" DATETIME NOT NULL
);

-- CreateTable
CREATE TABLE "Session" (
    "id" TEXT NOT NULL PRIMARY KEY,
    "token" TEXT NOT NULL,
    "expiresAt" DATETIME NOT NULL,
    "ipAddress" TEXT,
    "userAgent" TEXT,
    "createdAt" DATETIME NOT NULL DEFAULT CURRENT_TIMESTAMP,
    "updatedAt" DATETIME NOT NULL,
    "userId" TEXT NOT NULL,
    CONSTRAINT "Session_userId_fkey" FOREIGN KEY ("userId") REFERENCES "User" ("id") ON DELETE CASCADE ON UPDATE CASCADE
);

-- CreateTable
CREATE TABLE "Account" (
    "id" TEXT NOT NULL PRIMARY KEY,
    "accountId" TEXT NOT NULL,
    "providerId" TEXT NOT NULL,
    "password" TEXT,
    "accessToken" TEXT,
    "refreshToken" TEXT,
    "idToken" TEXT,
    "accessTokenExpiresAt" DATETIME,
    "refreshTokenExpiresAt" DATETIME,
    "scope" TEXT,
    "createdAt" DATETIME NOT NULL DEFAULT CURRENT_TIMESTAMP,
    "updatedAt" DATETIME NOT NULL,
    "userId" TEXT NOT NULL,
    CONSTRAINT "Account_userId_fkey" FOREIGN KEY ("userId") REFERENCES "User" ("id") ON DELETE CASCADE ON UPDATE CASCADE
);

-- CreateTable
CREATE TABLE "Verification" (
    "id" TEXT NOT NULL PRIMARY KEY,
    "identifier" TEXT NOT NULL,
    "value" TEXT NOT NULL,
    "expiresAt" DATETIME NOT NULL,
    "createdAt" DATETIME NOT NULL DEFAULT CURRENT_TIMESTAMP,
    "updatedAt" DATETIME NOT NULL
);

-- CreateTable
CREATE TABLE "Invitation" (
    "id" INTEGER NOT NULL PRIMARY KEY AUTOINCREMENT,
    "secretHash" TEXT NOT NULL,
    "email" TEXT,
    "role" TEXT NOT NULL,
    "invitedBy" TEXT,
    "createdAt" DATETIME NOT NULL DEFAULT CURRENT_TIMESTAMP,
    "expiresAt" DATETIME NOT NULL
);

-- CreateTable
CREATE TABLE "ApiToken" (
    "id" INTEGER NOT NULL PRIMARY KEY AUTOINCREMENT,
    "projectId" INTEGER NOT NULL,
    "name" TEXT NOT NULL,
    "scope" TEXT NOT NULL,
    "secretHash" TEXT NOT NULL,
    "hint" TEXT NOT NULL,
    "createdBy" TEXT NOT NULL,
    "createdAt" DATETIME NOT NULL DEFAULT CURRENT_TIMESTAMP,
    "lastUsedAt" DATETIME,
    CONSTRAINT "ApiToken_projectId_fkey" FOREIGN KEY ("projectId") REFERENCES "Project" ("id") ON DELETE CASCADE ON UPDATE CASCADE
);

-- CreateTable
CREATE TABLE "Project" (
    "id" INTEGER NOT NULL PRIMARY KEY AUTOINCREMENT,
    "slug" TEXT NOT NULL,
    "name" TEXT NOT NULL,
    "createdAt" DATETIME NOT NULL DEFAULT CURRENT_TIMESTAMP,
    "source" TEXT NOT NULL DEFAULT 'ci',
    "location" TEXT,
    "branch" TEXT,
    "baseline" TEXT,
    "firstCommit" TEXT,
    "webUrl" TEXT,
    "publicBadge" BOOLEAN NOT NULL DEFAULT false,
    "scannedState" TEXT,
    "historyOrigin" TEXT
);

-- CreateTable
CREATE TABLE "Upload" (
    "id" INTEGER NOT NULL PRIMARY KEY AUTOINCREMENT,
    "projectId" INTEGER NOT NULL,
    "name" TEXT,
    "madeUp" BOOLEAN NOT NULL DEFAULT false,
    "count" INTEGER NOT NULL,
    "createdAt" DATETIME NOT NULL DEFAULT CURRENT_TIMESTAMP,
    CONSTRAINT "Upload_projectId_fkey" FOREIGN KEY ("projectId") REFERENCES "Project" ("id") ON DELETE CASCADE ON UPDATE CASCADE
);

-- CreateTable
CREATE TABLE "BuildSeries" (
    "id" INTEGER NOT NULL PRIMARY KEY AUTOINCREMENT,
    "projectId" INTEGER NOT NULL,
    "key" TEXT NOT NULL,
    "app" TEXT,
    "platform" TEXT,
    "variant" TEXT,
    "cache" TEXT NOT NULL,
    "runner" TEXT,
    "dev" BOOLEAN,
    "timer" TEXT NOT NULL,
    "command" TEXT,
    "total" INTEGER NOT NULL DEFAULT 0,
    "failed" INTEGER NOT NULL DEFAULT 0,
    "lastAt" REAL,
    CONSTRAINT "BuildSeries_projectId_fkey" FOREIGN KEY ("projectId") REFERENCES "Project" ("id") ON DELETE CASCADE ON UPDATE CASCADE
);

-- CreateTable
CREATE TABLE "Build" (
    "id" INTEGER NOT NULL PRIMARY KEY AUTOINCREMENT,
    "projectId" INTEGER NOT NULL,
    "uploadId" INTEGER NOT NULL,
    "seriesId" INTEGER NOT NULL,
    "fingerprint" TEXT NOT NULL,
    "source" TEXT NOT NULL,
    "commit" TEXT,
    "branch" TEXT,
    "run" TEXT,
    "at" REAL NOT NULL,
    "placed" BOOLEAN NOT NULL DEFAULT false,
    "mainline" BOOLEAN NOT NULL DEFAULT true,
    "ok" BOOLEAN NOT NULL,
    "durationMs" REAL,
    "graphMs" REAL,
    "fileMapMs" REAL,
    "modules" INTEGER,
    "bytes" REAL,
    "hitRate" REAL,
    "unresolved" TEXT,
    "missing" TEXT,
    "importer" TEXT,
    "evidenceFor" TEXT,
    "detailed" BOOLEAN NOT NULL,
    CONSTRAINT "Build_projectId_fkey" FOREIGN KEY ("projectId") REFERENCES "Project" ("id") ON DELETE CASCADE ON UPDATE CASCADE,
    CONSTRAINT "Build_uploadId_fkey" FOREIGN KEY ("uploadId") REFERENCES "Upload" ("id") ON DELETE CASCADE ON UPDATE CASCADE,
    CONSTRAINT "Build_seriesId_fkey" FOREIGN KEY ("seriesId") REFERENCES "BuildSeries" ("id") ON DELETE CASCADE ON UPDATE CASCADE
);

-- CreateTable
CREATE TABLE "BuildDetail" (
    "buildId" INTEGER NOT NULL PRIMARY KEY AUTOINCREMENT,
    "json" TEXT NOT NULL,
    CONSTRAINT "BuildDetail_buildId_fkey" FOREIGN KEY ("buildId") REFERENCES "Build" ("id") ON DELETE CASCADE ON UPDATE CASCADE
);

-- CreateTable
CREATE TABLE "Regression" (
    "buildId" INTEGER NOT NULL PRIMARY KEY AUTOINCREMENT,
    "at" REAL NOT NULL,
    "seriesId" INTEGER NOT NULL,
    "fromCommit" TEXT,
    "fromAt" REAL NOT NULL,
    "toCommit" TEXT,
    "toAt" REAL NOT NULL,
    "beforeMs" REAL NOT NULL,
    "afterMs" REAL NOT NULL,
    "recovered" BOOLEAN NOT NULL,
    CONSTRAINT "Regression_buildId_fkey" FOREIGN KEY ("buildId") REFERENCES "Build" ("id") ON DELETE CASCADE ON UPDATE CASCADE,
    CONSTRAINT "Regression_seriesId_fkey" FOREIGN KEY ("seriesId") REFERENCES "BuildSeries" ("id") ON DELETE CASCADE ON UPDATE CASCADE
);

-- CreateTable
CREATE TABLE "LatestScan" (
    "projectId" INTEGER NOT NULL PRIMARY KEY AUTOINCREMENT,
    "commit" TEXT,
    "branch" TEXT,
    "webUrl" TEXT,
    "scannedAt" DATETIME NOT NULL,
    "origin" TEXT NOT NULL,
    "counts" TEXT NOT NULL,
    "summary" TEXT NOT NULL,
    "ancestors" TEXT NOT NULL,
    CONSTRAINT "LatestScan_projectId_fkey" FOREIGN KEY ("projectId") REFERENCES "Project" ("id") ON DELETE CASCADE ON UPDATE CASCADE
);

-- CreateTable
CREATE TABLE "Package" (
    "projectId" INTEGER NOT NULL,
    "name" TEXT NOT NULL,
    "status" TEXT NOT NULL,
    "row" TEXT NOT NULL,
    "detail" TEXT NOT NULL,

    PRIMARY KEY ("projectId", "name"),
    CONSTRAINT "Package_projectId_fkey" FOREIGN KEY ("projectId") REFERENCES "Project" ("id") ON DELETE CASCADE ON UPDATE CASCADE
);

-- CreateTable
CREATE TABLE "Point" (
    "projectId" INTEGER NOT NULL,
    "position" INTEGER NOT NULL,
    "commit" TEXT NOT NULL,
    "date" TEXT NOT NULL,
    "time" REAL NOT NULL,
    "author" TEXT NOT NULL,
    "subject" TEXT NOT NULL,
    "counts" TEXT NOT NULL,
    "uses" TEXT NOT NULL,
    "unreadable" TEXT,

    PRIMARY KEY ("projectId", "position"),
    CONSTRAINT "Point_projectId_fkey" FOREIGN KEY ("projectId") REFERENCES "Project" ("id") ON DELETE CASCADE ON UPDATE CASCADE
);

-- CreateTable
CREATE TABLE "StatusChange" (
    "projectId" INTEGER NOT NULL,
    "position" INTEGER NOT NULL,
    "name" TEXT NOT NULL,
    "from" TEXT,
    "to" TEXT,
    "backwards" BOOLEAN NOT NULL,

    PRIMARY KEY ("projectId", "position", "name"),
    CONSTRAINT "StatusChange_projectId_fkey" FOREIGN KEY ("projectId") REFERENCES "Project" ("id") ON DELETE CASCADE ON UPDATE CASCADE
);

-- CreateTable
CREATE TABLE "UseChange" (
    "projectId" INTEGER NOT NULL,
    "position" INTEGER NOT NULL,
    "name" TEXT NOT NULL,
    "uses" INTEGER NOT NULL,

    PRIMARY KEY ("projectId", "name", "position"),
    CONSTRAINT "UseChange_projectId_fkey" FOREIGN KEY ("projectId") REFERENCES "Project" ("id") ON DELETE CASCADE ON UPDATE CASCADE
);

-- CreateTable
CREATE TABLE "Job" (
    "projectId" INTEGER NOT NULL,
    "kind" TEXT NOT NULL,
    "state" TEXT NOT NULL,
    "again" BOOLEAN NOT NULL DEFAULT false,
    "crashes" INTEGER NOT NULL DEFAULT 0,
    "phase" TEXT NOT NULL DEFAULT '',
    "done" INTEGER NOT NULL DEFAULT 0,
    "total" INTEGER NOT NULL DEFAULT 0,
    "error" TEXT,
    "queuedAt" DATETIME NOT NULL DEFAULT CURRENT_TIMESTAMP,
    "finishedAt" DATETIME,

    PRIMARY KEY ("projectId", "kind"),
    CONSTRAINT "Job_projectId_fkey" FOREIGN KEY ("projectId") REFERENCES "Project" ("id") ON DELETE CASCADE ON UPDATE CASCADE
);

-- CreateTable
CREATE TABLE "Engineer" (
    "id" INTEGER NOT NULL PRIMARY KEY AUTOINCREMENT,
    "projectId" INTEGER NOT NULL,
    "name" TEXT NOT NULL,
    "email" TEXT,
    "handle" TEXT,
    "version" INTEGER NOT NULL DEFAULT 1,
    "removedAt" DATETIME,
    CONSTRAINT "Engineer_projectId_fkey" FOREIGN KEY ("projectId") REFERENCES "Project" ("id") ON DELETE CASCADE ON UPDATE CASCADE
);

-- CreateTable
CREATE TABLE "Plan" (
    "id" INTEGER NOT NULL PRIMARY KEY AUTOINCREMENT,
    "projectId" INTEGER NOT NULL,
    "packageName" TEXT NOT NULL,
    "assigneeId" INTEGER,
    "dueDate" TEXT,
    "trackerUrl" TEXT,
    "decision" TEXT,
    "reason" TEXT,
    "waitsFor" TEXT,
    "decidedBy" TEXT,
    "decidedAt" DATETIME,
    "version" INTEGER NOT NULL,
    CONSTRAINT "Plan_projectId_fkey" FOREIGN KEY ("projectId") REFERENCES "Project" ("id") ON DELETE CASCADE ON UPDATE CASCADE,
    CONSTRAINT "Plan_assigneeId_fkey" FOREIGN KEY ("assigneeId") REFERENCES "Engineer" ("id") ON DELETE SET NULL ON UPDATE CASCADE
);

-- CreateTable
CREATE TABLE "Comment" (
    "id" INTEGER NOT NULL PRIMARY KEY AUTOINCREMENT,
    "projectId" INTEGER NOT NULL,
    "packageName" TEXT NOT NULL,
    "body" TEXT NOT NULL,
    "author" TEXT NOT NULL,
    "authorId" TEXT,
    "batch" TEXT,
    "createdAt" DATETIME NOT NULL DEFAULT CURRENT_TIMESTAMP,
    CONSTRAINT "Comment_projectId_fkey" FOREIGN KEY ("projectId") REFERENCES "Project" ("id") ON DELETE CASCADE ON UPDATE CASCADE
);

-- CreateTable
CREATE TABLE "Activity" (
    "id" INTEGER NOT NULL PRIMARY KEY AUTOINCREMENT,
    "projectId" INTEGER NOT NULL,
    "at" DATETIME NOT NULL DEFAULT CURRENT_TIMESTAMP,
    "actor" TEXT NOT NULL,
    "kind" TEXT NOT NULL,
    "summary" TEXT NOT NULL,
    "detail" BOOLEAN NOT NULL DEFAULT false,
    "undone" BOOLEAN NOT NULL DEFAULT false,
    "batch" TEXT NOT NULL,
    "packageName" TEXT,
    "engineerId" INTEGER,
    "version" INTEGER,
    "before" TEXT,
    CONSTRAINT "Activity_projectId_fkey" FOREIGN KEY ("projectId") REFERENCES "Project" ("id") ON DELETE CASCADE ON UPDATE CASCADE
);

-- CreateTable
CREATE TABLE "GitAuthor" (
    "id" INTEGER NOT NULL PRIMARY KEY AUTOINCREMENT,
    "projectId" INTEGER NOT NULL,
    "name" TEXT NOT NULL,
    "email" TEXT,
    "handle" TEXT,
    "commits" INTEGER NOT NULL,
    "lastCommitAt" DATETIME NOT NULL,
    CONSTRAINT "GitAuthor_projectId_fkey" FOREIGN KEY ("projectId") REFERENCES "Project" ("id") ON DELETE CASCADE ON UPDATE CASCADE
);

-- CreateTable
CREATE TABLE "OwnerSuggestion" (
    "id" INTEGER NOT NULL PRIMARY KEY AUTOINCREMENT,
    "projectId" INTEGER NOT NULL,
    "packageName" TEXT NOT NULL,
    "name" TEXT NOT NULL,
    "email" TEXT,
    "handle" TEXT,
    "reason" TEXT NOT NULL,
    CONSTRAINT "OwnerSuggestion_projectId_fkey" FOREIGN KEY ("projectId") REFERENCES "Project" ("id") ON DELETE CASCADE ON UPDATE CASCADE
);

-- CreateTable
CREATE TABLE "Webhook" (
    "id" INTEGER NOT NULL PRIMARY KEY AUTOINCREMENT,
    "projectId" INTEGER NOT NULL,
    "url" TEXT NOT NULL,
    "blockers" BOOLEAN NOT NULL,
    "regressions" BOOLEAN NOT NULL,
    "origin" TEXT,
    "blocked" TEXT NOT NULL,
    CONSTRAINT "Webhook_projectId_fkey" FOREIGN KEY ("projectId") REFERENCES "Project" ("id") ON DELETE CASCADE ON UPDATE CASCADE
);

-- CreateTable
CREATE TABLE "WebhookDelivery" (
    "id" INTEGER NOT NULL PRIMARY KEY AUTOINCREMENT,
    "webhookId" INTEGER NOT NULL,
    "key" TEXT NOT NULL,
    "title" TEXT NOT NULL,
    "text" TEXT NOT NULL,
    "createdAt" DATETIME NOT NULL DEFAULT CURRENT_TIMESTAMP,
    "attempts" INTEGER NOT NULL DEFAULT 0,
    "nextAttemptAt" DATETIME,
    "deliveredAt" DATETIME,
    "error" TEXT,
    CONSTRAINT "WebhookDelivery_webhookId_fkey" FOREIGN KEY ("webhookId") REFERENCES "Webhook" ("id") ON DELETE CASCADE ON UPDATE CASCADE
);

-- CreateIndex
CREATE UNIQUE INDEX "User_email_key" ON "User"("email");

-- CreateIndex
CREATE UNIQUE INDEX "Session_token_key" ON "Session"("token");

-- CreateIndex
CREATE INDEX "Session_userId_idx" ON "Session"("userId");

-- CreateIndex
CREATE INDEX "Account_userId_idx" ON "Account"("userId");

-- CreateIndex
CREATE UNIQUE INDEX "Account_providerId_accountId_key" ON "Account"("providerId", "accountId");

-- CreateIndex
CREATE INDEX "Verification_identifier_idx" ON "Verification"("identifier");

-- CreateIndex
CREATE UNIQUE INDEX "Invitation_secretHash_key" ON "Invitation"("secretHash");

-- CreateIndex
CREATE UNIQUE INDEX "Invitation_email_key" ON "Invitation"("email");

-- CreateIndex
CREATE UNIQUE INDEX "ApiToken_secretHash_key" ON "ApiToken"("secretHash");

-- CreateIndex
CREATE INDEX "ApiToken_projectId_idx" ON "ApiToken"("projectId");

-- CreateIndex
CREATE UNIQUE INDEX "Project_slug_key" ON "Project"("slug");

-- CreateIndex
CREATE INDEX "Upload_projectId_idx" ON "Upload"("projectId");

-- CreateIndex
CREATE UNIQUE INDEX "BuildSeries_projectId_key_key" ON "BuildSeries"("projectId", "key");

-- CreateIndex
CREATE INDEX "Build_projectId_at_idx" ON "Build"("projectId", "at");

-- CreateIndex
CREATE INDEX "Build_projectId_ok_at_idx" ON "Build"("projectId", "ok", "at");

-- CreateIndex
CREATE INDEX "Build_projectId_missing_at_idx" ON "Build"("projectId", "missing", "at");

-- CreateIndex
CREATE INDEX "Build_projectId_evidenceFor_mainline_at_idx" ON "Build"("projectId", "evidenceFor", "mainline", "at");

-- CreateIndex
CREATE INDEX "Build_projectId_placed_idx" ON "Build"("projectId", "placed");

-- CreateIndex
CREATE INDEX "Build_seriesId_mainline_ok_at_idx" ON "Build"("seriesId", "mainline", "ok", "at");

-- CreateIndex
CREATE INDEX "Build_uploadId_idx" ON "Build"("uploadId");

-- CreateIndex
CREATE UNIQUE INDEX "Build_projectId_fingerprint_key" ON "Build"("projectId", "fingerprint");

-- CreateIndex
CREATE INDEX "Regression_seriesId_at_idx" ON "Regression"("seriesId", "at");

-- CreateIndex
CREATE INDEX "Point_projectId_commit_idx" ON "Point"("projectId", "commit");

-- CreateIndex
CREATE INDEX "Point_projectId_time_position_idx" ON "Point"("projectId", "time", "position");

-- CreateIndex
CREATE INDEX "StatusChange_projectId_name_position_idx" ON "StatusChange"("projectId", "name", "position");

-- CreateIndex
CREATE INDEX "Engineer_projectId_idx" ON "Engineer"("projectId");

-- CreateIndex
CREATE INDEX "Plan_assigneeId_idx" ON "Plan"("assigneeId");

-- CreateIndex
CREATE UNIQUE INDEX "Plan_projectId_packageName_key" ON "Plan"("projectId", "packageName");

-- CreateIndex
CREATE INDEX "Comment_projectId_packageName_idx" ON "Comment"("projectId", "packageName");

-- CreateIndex
CREATE INDEX "Activity_projectId_detail_at_idx" ON "Activity"("projectId", "detail", "at");

-- CreateIndex
CREATE INDEX "Activity_projectId_packageName_version_idx" ON "Activity"("projectId", "packageName", "version");

-- CreateIndex
CREATE INDEX "Activity_batch_idx" ON "Activity"("batch");

-- CreateIndex
CREATE INDEX "GitAuthor_projectId_idx" ON "GitAuthor"("projectId");

-- CreateIndex
CREATE INDEX "OwnerSuggestion_projectId_packageName_idx" ON "OwnerSuggestion"("projectId", "packageName");

-- CreateIndex
CREATE UNIQUE INDEX "Webhook_projectId_key" ON "Webhook"("projectId");

-- CreateIndex
CREATE INDEX "WebhookDelivery_nextAttemptAt_idx" ON "WebhookDelivery"("nextAttemptAt");

-- CreateIndex
CREATE UNIQUE INDEX "WebhookDelivery_webhookId_key_key" ON "WebhookDelivery"("webhookId", "key");
