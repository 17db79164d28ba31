-- AlterTable
ALTER TABLE "LatestScan" ADD COLUMN "nativeSettings" TEXT;

-- AlterTable
ALTER TABLE "Point" ADD COLUMN "marker" TEXT;
ALTER TABLE "Point" ADD COLUMN "settings" TEXT;
ALTER TABLE "Point" ADD COLUMN "stage" TEXT;

-- AlterTable
ALTER TABLE "Webhook" ADD COLUMN "stages" BOOLEAN NOT NULL DEFAULT true;
ALTER TABLE "Webhook" ADD COLUMN "stage" TEXT;

-- CreateIndex
CREATE INDEX "Point_projectId_marker_position_idx" ON "Point"("projectId", "marker", "position");
